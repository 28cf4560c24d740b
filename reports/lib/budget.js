// A program's budget at its own prices or a reader's. Only prices change: every quantity stays.
import { total } from './format.js';

// Each line's words and the settings whose sum prices it, in the order shown.
const ITEMS = {
	drivers: ['Drivers', 'driver_usd_per_hour'],
	vans: ['Van lease and insurance', 'van_usd_per_year'],
	miles: ['Fuel and upkeep', 'running_usd_per_mile'],
	picking: ["The grocer's picking", 'picking_usd_per_order'],
	store_order_fees: ["Hubs' fee for each order", 'hub_fee_usd_per_order'],
	store_day_fees: ["Hubs' fee for each delivery", 'hub_usd_per_day'],
	hub_equipment: ['Shelves and cold storage', 'hub_equipment_usd_per_year'],
	overflow_orders: ['Overflow, by a retailer', 'retailer_fee_usd', 'retailer_extra_usd_per_order'],
	retailer_fees: ["A retailer's fees", 'retailer_fee_usd'],
	memberships: ["A retailer's memberships", 'membership_usd_per_year'],
	retailer_extras: ['Tips and service fees', 'retailer_extra_usd_per_order'],
	coordination: ['Coordination', 'coordination_usd_per_year'],
	customer_fees: ["Customers' fees", 'target_fee_usd']
};
const ALL_KEYS = [...new Set(Object.values(ITEMS).flatMap(([, ...keys]) => keys))];

/** An earlier release's program lacks the newer prices. */
export const priceKeys = (program) => ALL_KEYS.filter((key) => program[key] != null);

/** The plan's mode and then its alternatives, each with its lines and totals at these prices. */
export function budgetAt(lines, program, prices = program) {
	const ofMode = (mode) => {
		const own = lines.filter((line) => line.mode === mode);
		const priced = withCheaperFees(own, program, prices).map((line) => pricedAt(line, prices));
		const direct = priced.filter((line) => !line.is_income && line.item !== 'indirect');
		const costs = [...direct.sort((a, b) => place(a) - place(b)), ...indirect(own, direct)];
		const income = priced.find((line) => line.is_income);
		const usd = total(costs, 'usd');
		// Every order pays the fee, so its quantity is the year's orders.
		return { mode, costs, income, usd, usd_per_order: usd / income.quantity };
	};
	const modes = [program.mode, 'door', 'retailer'];
	return modes.filter((mode) => lines.some((line) => line.mode === mode)).map(ofMode);
}

const isKnown = ({ item }) => Object.hasOwn(ITEMS, item);
const place = (line) => (isKnown(line) ? Object.keys(ITEMS).indexOf(line.item) : 99);

/** The user's own lines keep their names and prices. */
function pricedAt(line, prices) {
	const [label, ...keys] = isKnown(line) ? ITEMS[line.item] : [line.item];
	const price = keys.length ? keys.reduce((sum, key) => sum + (prices[key] ?? 0), 0) : line.usd_per_unit;
	return { ...line, label, price, usd: line.quantity * price };
}

/** Memberships are bought where they cost less than the fees, and new prices may turn that. */
function withCheaperFees(lines, program, prices) {
	const isFee = ({ item }) => item === 'retailer_fees' || item === 'memberships';
	const orders = lines.find(({ item }) => item === 'retailer_extras');
	if (!orders) return lines;
	const fees = { ...orders, item: 'retailer_fees' };
	const members = lines.find(({ item }) => item === 'memberships') ?? {
		...orders,
		item: 'memberships',
		unit: 'households',
		quantity: orders.quantity / (52 * program.weekly_order_share)
	};
	const isCheaper = pricedAt(members, prices).usd < pricedAt(fees, prices).usd;
	return [...lines.filter((line) => !isFee(line)), isCheaper ? members : fees];
}

/** Its base moves with every line that a reader can price, but for the vans' lease. */
function indirect(planned, direct) {
	const inBase = (lines) => lines.filter((line) => isKnown(line) && !line.is_income && line.item !== 'vans');
	const moved = total(inBase(direct), 'usd') - total(inBase(planned), 'usd_per_year');
	return planned
		.filter((line) => line.item === 'indirect')
		.map((line) => ({ ...line, quantity: line.quantity + moved, price: line.usd_per_unit }))
		.map((line) => ({ ...line, label: 'Indirect costs', usd: line.quantity * line.price }));
}

/** The modes that can be had: a retailer may not deliver to these customers. */
export const available = (modes, program) =>
	modes.filter(({ mode }) => mode !== 'retailer' || program.has_retailer);

/** A tie goes to the plan, as in the warehouse. */
export const cheapest = (modes) => modes.reduce((a, b) => (b.usd < a.usd - 1e-6 ? b : a));

/** The default program has no section yet, so its lines repeat what made it. */
export const settingsLines = (program, changed) =>
	[
		...(program.is_named ? [] : ['[[programs]]', `name = "${program.program}"`]),
		...(program.is_named || !program.seed ? [] : [`seed = ${program.seed}`]),
		...(program.is_named || program.mode === 'hub' ? [] : [`ways = ${JSON.stringify(program.allowed_ways)}`]),
		...changed.map(([key, value]) => `${key} = ${value}`)
	].join('\n');
