// Sentences that more than one page says, or that branch too much to sit in a page.
import { count, dollars, number, percent, percentBeside, setting, walk } from './format.js';

export const DESERT_RULES = {
	half_and_10: 'over half a mile from a supermarket (10 miles in rural areas)',
	'1_and_10': 'over a mile from a supermarket (10 miles in rural areas)',
	'1_and_20': 'over a mile from a supermarket (20 miles in rural areas)',
	vehicle: 'over half a mile from a supermarket with no vehicle, or over 20 miles from one'
};

export const servedShare = (plan) => percentBeside(plan.service_level, plan.min_reach_share);
export const reachShare = (plan) => percentBeside(plan.reach_share, plan.min_reach_share);

export const desertRule = (plan) => DESERT_RULES[plan.desert_rule];

export const desertCount = (plan) =>
	plan.deserts === 'current' ? "our own estimate from current data (not USDA's designation)" : "USDA's count";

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

export function oneDay(plan) {
	const who = plan.order_share === 1 ? 'every customer orders' : `${setting(100 * plan.order_share)}% of all customers order`;
	return (
		`Daily figures are for one delivery day on which ${who} (order_share). ` +
		'Households do not shop daily: multiply by the delivery days that you plan, not by 365.'
	);
}

export function whyNoPlan(plan) {
	if (plan.scenario == null) return 'This county could not be planned, and has no earlier results.';
	const nobody = `None of the ${count(plan.customers, 'customer')}`;
	return {
		no_deserts: 'The county has no food deserts, so there is nothing to plan.',
		no_customers: 'The food deserts have no customers who order, so there is nothing to plan.',
		no_depot: 'There is no depot to deliver from. Name one in a depots file.',
		no_store_in_reach: plan.orders_beyond_vans
			? `${nobody} is within both a van's range and ${walk(plan.walk_m)} of a partner store, so no hub can serve anyone.`
			: `${nobody} has a partner store within ${walk(plan.walk_m)}, so no hub can serve anyone.`,
		no_order_served: `${nobody} can be served through a hub. "Who is left out" gives the reasons.`
	}[plan.status];
}

/** Whether or not a van can serve them. A stale county's row may lack the count. */
const canWalk = (plan) => plan.orders_within_walk ?? plan.orders_in_reach;

export function headline(plan) {
	if (!plan.accepted_orders) return whyNoPlan(plan);
	const hubs = plan.hubs === 1 ? 'a single pickup hub' : `one of ${count(plan.hubs, 'pickup hub')}`;
	const how = plan.accepted_orders < canWalk(plan) ? 'are served at' : 'can walk to';
	return (
		`${servedShare(plan)} of ${count(plan.customers, 'customer')} ${how} ${hubs}. ` +
		`Delivering there costs ${dollars(plan.hub_usd_per_order)} an order, ` +
		`against ${dollars(plan.home_usd_per_order)} to each door.`
	);
}

export const manyBeyondVans = (plan) => plan.orders_beyond_vans / plan.customers >= 0.1;

/** Whether those whom no van can reach are a tenth of the customers, or might turn the verdict. */
function rangeMatters(plan) {
	const share = plan.orders_beyond_vans / plan.customers;
	const needed = plan.min_reach_share - plan.reach_share;
	return manyBeyondVans(plan) || (needed > 0 && share >= needed);
}

export function verdict(plan) {
	let tooFew = 'too few can walk to a partner store';
	if (canWalk(plan) / plan.customers >= plan.min_reach_share)
		tooFew = 'enough can walk to a partner store, but a van can serve too few of them';
	if (rangeMatters(plan)) tooFew = 'too few are in reach of both a van and a partner store';
	if (plan.orders_beyond_vans === plan.customers) tooFew = 'no van can reach the customers';
	return {
		worthwhile: 'Hubs are worthwhile here',
		few_in_reach: `Hubs are not worthwhile here: ${tooFew}`,
		no_saving: 'Hubs are not worthwhile here: they cost no less than home delivery'
	}[plan.verdict];
}

/** The service times at which the verdict would be the other. */
export function turns(plan) {
	const pays = plan.verdict === 'worthwhile';
	const [less, more] = pays ? ['under', 'over'] : ['over', 'under'];
	const ways = [
		plan.door_min_at_turn != null && `a stop at a door took ${less} ${number(plan.door_min_at_turn, 1)} minutes`,
		plan.hub_order_min_at_turn != null && `each order took ${more} ${number(plan.hub_order_min_at_turn, 1)} minutes at a hub`
	].filter(Boolean);
	if (!ways.length) return '';
	const doubt = plan.is_verdict_uncertain ? ' That is plausible, so the verdict is uncertain.' : '';
	return `Hubs would ${pays ? 'stop paying' : 'pay'} if ${ways.join(', or if ')}.${doubt}`;
}

export function outOfRange(plan) {
	if (!rangeMatters(plan)) return '';
	return (
		`No van can reach ${count(plan.orders_beyond_vans, 'customer')} (${percent(plan.orders_beyond_vans / plan.customers)}), ` +
		'whatever stores are near them. They need a nearer depot, a longer day or a fuller road file.'
	);
}

export const FEW_VANS =
	'Vans limit this plan. The hubs were chosen for everyone in reach, and orders were then dropped until the vans could carry them. ' +
	'Fewer hubs might serve as many for less, and so turn the verdict: try max_hubs. ' +
	'To plan for a few vans, use a [[programs]] section in the settings, which chooses hubs and trips together.';

export function rule(plan) {
	return (
		`Hubs count as worthwhile when at least ${setting(100 * plan.min_reach_share)}% of customers ` +
		"are in reach (a van can serve them, and they can walk to a partner store), " +
		'and an order costs less at a hub than at the door.'
	);
}

export const pricedTime = (plan) =>
	plan.objective === 'paid'
		? "The dollars count all of a driver's time, waiting included."
		: 'The dollars leave out waiting, since these routes do not minimize it. Set objective = "paid" to count it.';

/** A bound, so it is rounded up, and never to 0.0%. */
const atMost = (gap) => `${number(Math.max(1, Math.ceil(1000 * gap - 1e-9)) / 10, 1)}%`;

/** Continues "the choice is". The gap is that of the first goal not proven. */
export function proof({ hub_solver_status: status, hub_solver_gap: gap, lacks_vans }) {
	if (lacks_vans) return 'made for more orders than the vans carry, so fewer hubs might do';
	return {
		optimal: 'proven best',
		walk_not_proven: 'proven best, though an equal one may have shorter walks',
		stores_not_proven: `proven to serve the most, though up to ${atMost(gap)} fewer hubs might do`,
		cost_not_proven: `proven to serve the most, though another might cost up to ${atMost(gap)} less`,
		orders_not_proven: `not proven best: it may serve up to ${atMost(gap)} fewer than the best`
	}[status];
}

export const isFewest = (plan) =>
	!plan.lacks_vans && ['optimal', 'walk_not_proven'].includes(plan.hub_solver_status);

export function routesProof(gap) {
	if (gap == null) return 'The routes to the hubs are not proven best.';
	const claim = gap <= 0 ? 'no routes take less time' : `other routes could save at most ${atMost(gap)} of the time`;
	return (
		`For these hubs, with their orders divided into these visits, ${claim}. ` +
		"Dividing a hub's orders among the vans differently may take fewer routes and less time."
	);
}

/** "$12 less" or "$3 more", for a saving that may be negative. */
export const lessOrMore = (saved, format) =>
	`${format(Math.abs(saved))} ${saved < 0 ? 'more' : 'less'}`;
