import { choosePlan, chooseProgram, notFound, opensOnRanking } from '$report/selection.js';

// Each page is written as an empty shell, and filled in the browser from the data beside it.
export const ssr = false;
export const prerender = true;
export const trailingSlash = 'always';

/** What Evidence hands to each page. A page finds the selection in `inputs`. */
export async function load({ url, route }) {
	const [county, scenario, name] = ['county', 'scenario', 'program'].map((key) =>
		url.searchParams.get(key)
	);
	const { readFile, runQuery } = await import('$report/database.js');
	const [plans, rows, words] = await Promise.all(['plans/all', 'plans/programs', 'plans/words'].map(readFile));
	const programs = rows.map((row) => ({ ...row, words: words[row.view_name] }));
	const plan = choosePlan(plans, county, scenario);
	const program = chooseProgram(programs, plan.county_fips, name);
	const ranksCounties = opensOnRanking(plans, county) && route.id === '/';
	return {
		inputs: { plans, plan, programs, program, ranksCounties },
		missing: notFound(plan, program, ranksCounties ? {} : { county, scenario, program: name }),
		__db: { query: runQuery },
		customFormattingSettings: {}
	};
}
