// What a program's result means, in sentences.
import { amount } from './assumptions.js';
import { capitalized, count, number, percent, walk, wholeDollars } from './format.js';
import { whyNoPlan } from './words.js';

export const WAYS = {
	hub: { label: 'Pickup at hubs', name: 'pickup at hubs' },
	door: { label: 'Our vans to each door', name: 'door delivery' },
	retailer: { label: "A retailer's delivery fee", name: "a retailer's fee" }
};

export const hasWeek = (program) => program?.status === 'ok';
export const vans = (fleet) => (fleet === 1 ? 'one van' : count(fleet, 'van'));

export function whoIsInNeed(plan, program) {
	const { customers_in_need: customers, households_in_need: households } = program;
	if (!customers) return '';
	const verb = Math.round(households ?? customers) === 1 ? 'has' : 'have';
	const lack = `${verb} no supermarket within ${walk(program.walk_m)}`;
	if (households == null) {
		const listed = `The orders file lists ${count(customers, 'household')}`;
		return program.serve === 'all' ? `${listed}, all counted as in need.` : `${listed} that ${lack}.`;
	}
	const who = `${count(households, 'household')} without a car`;
	const fact =
		program.serve === 'all'
			? `The food deserts have about ${who}, all counted as in need`
			: `About ${who} in food deserts ${lack}`;
	return `${fact}; if ${percent(plan.customer_share)} enroll, that is ${count(customers, 'customer')}.`;
}

export function whatItDoes(plan, program) {
	if (!hasWeek(program)) return whyNoWeek(plan, program);
	return (
		`${capitalized(vans(program.vans_used))} would serve ${number(program.customers_served)} of them ` +
		`at ${count(program.hubs, plan.has_sites && program.use_sites ? 'pickup site' : 'store')} for ${wholeDollars(program.hub_usd_per_year)} a year, against ` +
		`${wholeDollars(program.door_usd_per_year)} to take the same orders to the door and ` +
		`${wholeDollars(program.retailer_usd_per_year)} at a retailer's fee.`
	);
}

export function whyNoWeek(plan, program) {
	if (plan.scenario == null || plan.status === 'no_deserts') return whyNoPlan(plan);
	return program?.verdict ?? 'No program is planned for this county.';
}

export const doorServesMore = (program) => program.door_alone_served > program.customers_served;

export const cheapestWay = (mode) =>
	`${capitalized(WAYS[mode].name)} costs least${mode === 'retailer' ? ', if one delivers here' : ''}`;

const lowered = (text) => text[0].toLowerCase() + text.slice(1);

export function programVerdict(program) {
	if (!doorServesMore(program)) return hasWeek(program) ? cheapestWay(program.cheapest_mode) : undefined;
	const byFew = program.door_alone_served < 1.05 * program.customers_served;
	return byFew
		? `Door delivery would serve a few more; ${lowered(cheapestWay(program.cheapest_mode))}`
		: 'Door delivery would serve more people';
}

export function doorAlone(program) {
	const limits = program.budget_usd_per_year == null ? vans(program.vans ?? 1) : "the program's vans and budget";
	const served = `With ${limits}, door delivery could serve about ${number(program.door_alone_served)} of those in need`;
	if (!doorServesMore(program)) return `${served}.`;
	const cheapest = lowered(cheapestWay(program.cheapest_mode));
	return `${served}, near a store or not. For the ${number(program.customers_served)} whom hubs serve, ${cheapest}.`;
}

/** "under $4.10 an order", for a row of the sensitivity table. */
export const pastTurn = ({ turns_at, value, unit }) =>
	`${turns_at < value ? 'under' : 'over'} ${amount(Number(turns_at.toPrecision(3)), unit)}`;

export function howSure(program) {
	if (!program.assumptions_moved)
		return "Other prices were not tried, as this is a whole state's default program. Name it in the settings to try them.";
	const range = `${wholeDollars(program.least_hub_usd)} to ${wholeDollars(program.most_hub_usd)}`;
	const moved = `${program.assumptions_moved} assumed prices and times`;
	if (!program.turns)
		return `The cheapest way stays the same when any one of ${moved} moves across its plausible range. Hubs then cost ${range} a year.`;
	const [first] = program.turns;
	return (
		`The cheapest way is uncertain: ${number(program.turns.length)} of ${moved} could change it within a plausible range. ` +
		`For one, ${WAYS[first.turns_to].name} would cost least with ${lowered(first.label)} ${pastTurn(first)}. ` +
		`Moving any one puts hubs at ${range} a year.`
	);
}

export const howGood = (program) =>
	program.served_bound > program.customers_served
		? `No week within the same limits could serve more than ${number(program.served_bound)} at hubs.`
		: 'No week within the same limits could serve more at hubs.';

export const demand = (plan, program) =>
	'Demand is not measured: we assume that ' +
	(plan.has_simulated_customers ? `${percent(plan.customer_share)} of households enroll, and that ` : '') +
	`${percent(program.weekly_order_share)} of customers order in a week.`;

export const budgetNotes = (program) =>
	"A year is 52 weeks, and each line is rounded to the dollar. Orders that by chance overflow a hub go at a retailer's fee. " +
	`The costs leave out the groceries and their picking: up to ${count(program.most_grocer_orders_per_day, 'order')} a day at one grocer. ` +
	'Naming a store here does not mean that it has agreed.';
