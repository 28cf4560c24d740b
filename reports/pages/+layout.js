import { choosePlan } from '$report/selection.js';

// Each page is written as an empty shell, and filled in the browser from the data beside it.
export const ssr = false;
export const prerender = true;
export const trailingSlash = 'always';

/** What Evidence hands to each page. A page finds the selected plan in `inputs.plan`. */
export async function load({ url }) {
	const [county, scenario] = ['county', 'scenario'].map((key) => url.searchParams.get(key));
	const { readFile, runQuery } = await import('$report/database.js');
	const plans = await readFile('plans/all');
	return {
		inputs: { plans, plan: choosePlan(plans, county, scenario) },
		__db: { query: runQuery },
		customFormattingSettings: {}
	};
}
