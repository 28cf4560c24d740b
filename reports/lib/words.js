// Sentences that more than one page says, or that branch too much to sit in a page.
import { count, dollars, metres, number, percent, setting } from './format.js';

const DESERT_RULES = {
	half_and_10: 'over half a mile from a supermarket (10 miles in rural areas)',
	'1_and_10': 'over a mile from a supermarket (10 miles in rural areas)',
	'1_and_20': 'over a mile from a supermarket (20 miles in rural areas)',
	vehicle: 'over half a mile from a supermarket with no vehicle, or over 20 miles from one'
};

export const desertRule = (plan) => DESERT_RULES[plan.desert_rule];

export function partners(plan) {
	if (plan.partners === 'all') return 'any small store that accepts SNAP benefits';
	if (plan.partners !== 'chains') return `a store of ${plan.partners}`;
	return 'a convenience, pharmacy, dollar or fuel chain store';
}

export function customers(plan) {
	return plan.has_simulated_customers
		? `a simulated household: ${percent(plan.customer_share)} of the food deserts' households without a car, placed at random`
		: 'an order from the orders file';
}

export function whyNoPlan(plan) {
	if (plan.scenario == null) {
		return plan.county_status === 'failed'
			? 'This county could not be planned, and has no earlier results.'
			: 'This county has only study scenarios. See the Study page.';
	}
	const nobody = `None of the ${count(plan.customers, 'customer')}`;
	return {
		no_deserts: 'The county has no food deserts, so there is nothing to plan.',
		no_customers: 'The food deserts have no customers who order, so there is nothing to plan.',
		no_depot: 'There is no depot to deliver from. Name one in a depots file.',
		no_store_in_reach: `${nobody} has a partner store within a ${metres(plan.walk_m)} walk, so no hub can serve anyone.`,
		no_order_served: `${nobody} can be served through a hub. "Who is left out" gives the reasons.`
	}[plan.status];
}

export function headline(plan) {
	if (!plan.accepted_orders) return whyNoPlan(plan);
	const hubs = plan.hubs === 1 ? 'a single pickup hub' : `one of ${count(plan.hubs, 'pickup hub')}`;
	return (
		`${percent(plan.service_level)} of ${count(plan.customers, 'customer')} can walk to ${hubs}. ` +
		`Delivering there costs ${dollars(plan.hub_usd_per_order)} an order, ` +
		`against ${dollars(plan.home_usd_per_order)} to each door.`
	);
}

export const VERDICTS = {
	worthwhile: 'Hubs are worthwhile here',
	few_in_reach: 'Hubs are not worthwhile here: too few can walk to a partner store',
	no_saving: 'Hubs are not worthwhile here: they cost no less than home delivery'
};

export function rule(plan) {
	return (
		`Hubs count as worthwhile when at least ${setting(100 * plan.min_reach_share)}% of customers ` +
		'have a partner store within the walk, and an order costs less at a hub than at the door.'
	);
}

export function proof(status, gap) {
	if (status === 'optimal') return 'proven best';
	return gap == null ? 'not proven best' : `within ${number(100 * gap, 1)}% of the best`;
}

/** "$12 less" or "$3 more", for a saving that may be negative. */
export const lessOrMore = (saved, format) =>
	`${format(Math.abs(saved))} ${saved < 0 ? 'more' : 'less'}`;
