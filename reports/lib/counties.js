// Counties side by side, by their programs or else by their scenarios.
import { count, dollars, number, percent, wholeDollars } from './format.js';
import { inNeed, OPTIONS, wholeOrders, whyNot } from './program.js';
import { addressOf, chooseProgram, sideBySide } from './selection.js';
import { servedShare } from './words.js';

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
		{ column: 'served', title: 'Benefit: households that the best option is open to', format: number },
		{ column: 'usd_per_order', title: "The best option's cost of an order", format: dollars }
	]
});

function withProgram(county, program) {
	const best = program?.options.find(({ option }) => option === program.best_option);
	let outcome = county.scenario == null ? 'Failed' : 'No program';
	if (program) outcome = best ? OPTIONS[best.option] : whyNot(program.status);
	const in_need = program ? inNeed(program) : null;
	return {
		...linked(county, program),
		outcome: outcome + (county.is_stale ? ' (stale)' : ''),
		in_need,
		served: best?.served ?? null,
		orders_per_week: best ? wholeOrders(best.orders_per_week) : null,
		usd_per_year: best?.usd_per_year ?? null,
		usd_per_order: best?.usd_per_order ?? null,
		facts: [
			in_need != null && `${count(in_need, 'household')} in need`,
			best ? `${outcome}: ${dollars(best.usd_per_order)} an order` : outcome
		]
	};
}
