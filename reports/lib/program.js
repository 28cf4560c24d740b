// Names for a program's parts, and the sentences that only the pages say. Those that the terminal
// and the workbooks say too come with the program: in its own columns, or in its `words`.
import { amount } from './assumptions.js';
import { capitalized, count, list, percent } from './format.js';
import { whyNoPlan } from './words.js';

export const OPTIONS = {
	hub: 'Pickup at hubs',
	door: 'Our vans to the door',
	retailer: "A retailer's delivery",
	mix: 'A mix of ways'
};
const NO_PLAN = {
	no_need: 'Nobody is in need',
	no_grocer: 'No grocer can supply it',
	no_hub: 'No store can be a hub',
	no_retailer: 'No retailer delivers here',
	shift_too_short: 'The shift is too short',
	budget_too_small: 'The budget is too small',
	failed: 'Planning failed'
};
const PRIORITIES = {
	seniors: 'older people',
	children: 'children',
	poverty: 'people in poverty',
	snap: 'households on SNAP'
};

const lowered = (text) => text[0].toLowerCase() + text.slice(1);

export const hasPlan = (program) => program?.usd_per_year != null;
export const inNeed = (program) => program.households_in_need ?? program.customers_in_need;
export const vans = (fleet) => (fleet === 1 ? 'one van' : count(fleet, 'van'));
/** To the nearest whole one, but never as none. */
export const wholeOrders = (orders) => orders && Math.max(1, Math.round(orders));
export const ordersAWeek = (orders) => `${count(wholeOrders(orders), 'order')} a week`;
export const whyNot = (status) => NO_PLAN[status] ?? 'Nobody can be served this way';
export const waysOf = (program) => capitalized(list(program.ways_used));

export const modeLabel = (mode) => OPTIONS[mode] ?? 'This plan';
export const modeName = (mode) => lowered(modeLabel(mode));
export const costsLeast = (mode) => `For these orders, ${modeName(mode)} costs least`;

/** The option that the plan amounts to; without a plan, the one that `program_demand` is of. */
export const shownOption = (program) => {
	if (!hasPlan(program)) return program.best_option;
	return program.ways_used.length === 1 ? program.ways_used[0] : 'mix';
};

export function whyNoWeek(plan, program) {
	if (plan.scenario == null || (plan.status === 'no_deserts' && !program?.customers_in_need)) return whyNoPlan(plan);
	return program?.verdict ?? 'No program is planned for this county.';
}

/** `min_district_share` in words: a share, "even", or a table of them by district. */
function floors(setting) {
	const floor = (value) => (value === 'even' ? 'as even a share as can be' : `at least ${percent(Number(value))}`);
	if (!setting.startsWith('{')) return `${floor(setting)} in each district`;
	return list(Object.entries(JSON.parse(setting)).map(([name, value]) => `${floor(value)} in ${name}`));
}

/** The program's own rules on whom it serves. Empty if it has none. */
export const whomItServes = (program) =>
	[
		program.min_district_share && `Of those in need, it sets out to serve ${floors(program.min_district_share)}.`,
		program.priority && `It favors the tracts with more ${PRIORITIES[program.priority]}.`
	]
		.filter(Boolean)
		.join(' ');

/** "under $4.10 an order", for a row of the sensitivity table. */
export const pastTurn = ({ turns_at, value, unit }) =>
	`${turns_at < value ? 'under' : 'over'} ${amount(Number(turns_at.toPrecision(3)), unit)}`;

export const budgetNotes = (program) =>
	'A year is 52 weeks, and each line is rounded. The groceries themselves are left out. ' +
	(program.vans_used
		? "An order that by chance finds no room goes at a retailer's price. Naming a store here does not mean that it has agreed."
		: '');

export const grantNotes = (program) =>
	`By the categories of form SF-424A. The first year has ${percent(program.first_year_share)} of the orders, with the whole schedule and any costs that are paid once.`;
