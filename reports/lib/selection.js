// The county, scenario and program live in the address, by name. They are only ever looked up among
// the report's own, and pages put the ids that they find into their SQL.

export function choosePlan(plans, county, scenario) {
	const firstWithOrders = plans.find((plan) => plan.accepted_orders > 0) ?? plans[0];
	const { county_fips } = plans.find((plan) => plan.county_fips === county) ?? firstWithOrders;
	const ofCounty = plans.filter((plan) => plan.county_fips === county_fips);
	return ofCounty.find((plan) => plan.scenario === scenario) ?? ofCounty[0];
}

/** Undefined where the county has no program. */
export function chooseProgram(programs, county, name) {
	const ofCounty = programs.filter((program) => program.county_fips === county);
	return ofCounty.find((program) => program.program === name) ?? ofCounty[0];
}

/** What the address names and the report lacks, as `[kind, name]`. Undefined if all is there. */
export function notFound(plan, program, asked) {
	// A county that failed with no results has no scenario or program, and says so itself.
	const shown = {
		county: plan.county_fips,
		...(plan.scenario != null && { scenario: plan.scenario, program: program?.program })
	};
	const kind = Object.keys(shown).find((key) => asked[key] && asked[key] !== shown[key]);
	return kind && [kind, asked[kind]];
}

/** The first program needs no naming. */
export function addressOf({ county_fips, scenario }, program) {
	return `?${new URLSearchParams({
		county: county_fips,
		...(scenario && { scenario }),
		...(program?.program_order > 1 && { program: program.program })
	})}`;
}

/** One plan for each county: the one of this scenario, where the county has it. */
export function sideBySide(plans, scenario) {
	const counties = new Set(plans.map((plan) => plan.county_fips));
	return [...counties].map((county) => choosePlan(plans, county, scenario));
}

export const ALL_COUNTIES = 'all';
const MANY_COUNTIES = 3;

/** With only two counties, the Overview opens on the first, and the selector offers the ranking. */
export const opensOnRanking = (plans, county) =>
	county ? county === ALL_COUNTIES : sideBySide(plans).length >= MANY_COUNTIES;
