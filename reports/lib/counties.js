// Counties side by side, by their programs or else by their scenarios.
import { count, number, percent, wholeDollars } from './format.js';
import { hasWeek } from './program.js';
import { addressOf, chooseProgram, sideBySide } from './selection.js';
import { servedShare } from './words.js';

const CHEAPEST = { hub: 'Hubs', door: 'The door', retailer: 'A retailer' };
const NO_WEEK = {
	no_need: 'Nobody in need',
	no_grocer: 'No grocer',
	no_hub: 'No store to use',
	shift_too_short: 'Shift too short',
	budget_too_small: 'Budget too small',
	failed: 'Failed'
};

const linked = (plan, program) => ({ ...plan, label: plan.county_name, link: addressOf(plan, program) });

/** `measures` are the need, the benefit and the share served, for the rankings and the map. */
export const byScenario = (plans, plan) => ({
	counties: sideBySide(plans, plan.scenario)
		.map((county) => ({
			...linked(county),
			facts: [
				county.verdict_label,
				`${count(county.households_no_vehicle, 'household')} without a car`,
				county.accepted_orders &&
					`${servedShare(county)} served, saving ${wholeDollars(county.saved_usd)} a day`
			]
		}))
		.sort((a, b) => b.households_no_vehicle - a.households_no_vehicle),
	measures: [
		{ column: 'households_no_vehicle', title: 'Need: households without a car in food deserts', format: number },
		{ column: 'saved_usd', title: 'Benefit: dollars that hubs save each day', format: wholeDollars },
		{ column: 'service_level', title: 'Share of customers served', format: percent }
	]
});

export const byProgram = (plans, plan, programs, chosen) => ({
	counties: sideBySide(plans, plan.scenario)
		.map((county) => withProgram(county, chooseProgram(programs, county.county_fips, chosen.program)))
		.sort((a, b) => (b.in_need ?? -1) - (a.in_need ?? -1)),
	measures: [
		{ column: 'in_need', title: 'Need: households in need', format: number },
		{ column: 'served', title: 'Benefit: customers whom the program serves', format: number },
		{ column: 'served_share', title: 'Share of customers served', format: percent }
	]
});

function withProgram(county, program) {
	let outcome = county.scenario == null ? 'Failed' : 'No program';
	if (program) outcome = hasWeek(program) ? CHEAPEST[program.cheapest_mode] : NO_WEEK[program.status];
	const week = hasWeek(program) ? program : undefined;
	const in_need = program?.households_in_need ?? program?.customers_in_need ?? null;
	return {
		...linked(county, program),
		outcome: outcome + (county.is_stale ? ' (stale)' : ''),
		in_need,
		served: program?.customers_served ?? null,
		served_share: week ? week.customers_served / week.customers_in_need : null,
		stores: week?.hubs ?? null,
		usd_per_year: week?.hub_usd_per_year ?? null,
		usd_per_order: week?.hub_usd_per_order ?? null,
		door_alone_served: program?.door_alone_served ?? null,
		facts: [
			in_need != null && `${count(in_need, 'household')} in need`,
			week ? `${count(week.customers_served, 'customer')} served for ${wholeDollars(week.hub_usd_per_year)} a year` : outcome
		]
	};
}
