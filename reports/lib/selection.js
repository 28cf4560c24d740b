// The county and scenario live in the address, by name. They are only ever looked up among the
// plans, and pages put the plan's own ids into their SQL.

export function choosePlan(plans, county, scenario) {
	const firstWithOrders = plans.find((plan) => plan.accepted_orders > 0) ?? plans[0];
	const { county_fips } = plans.find((plan) => plan.county_fips === county) ?? firstWithOrders;
	const ofCounty = plans.filter((plan) => plan.county_fips === county_fips);
	return ofCounty.find((plan) => plan.scenario === scenario) ?? ofCounty[0];
}

export function addressOf({ county_fips, scenario }) {
	return `?${new URLSearchParams({ county: county_fips, ...(scenario && { scenario }) })}`;
}

/** One plan for each county: the one of this scenario, where the county has it. */
export function sideBySide(plans, scenario) {
	const counties = new Set(plans.map((plan) => plan.county_fips));
	return [...counties].map((county) => choosePlan(plans, county, scenario));
}
