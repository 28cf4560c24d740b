import { choosePlan, chooseProgram, notFound } from '$report/selection.js';

// Each page is written as an empty shell, and filled in the browser from the data beside it.
export const ssr = false;
export const prerender = true;
export const trailingSlash = 'always';

/** What Evidence hands to each page. A page finds the selection in `inputs`. */
export async function load({ url }) {
	const [county, scenario, name] = ['county', 'scenario', 'program'].map((key) =>
		url.searchParams.get(key)
	);
	const { readFile, runQuery } = await import('$report/database.js');
	const [plans, programs] = await Promise.all(['plans/all', 'plans/programs'].map(readFile));
	const plan = choosePlan(plans, county, scenario);
	const program = chooseProgram(programs, plan.county_fips, name);
	return {
		inputs: { plans, plan, programs, program },
		missing: notFound(plan, program, { county, scenario, program: name }),
		__db: { query: runQuery },
		customFormattingSettings: {}
	};
}
