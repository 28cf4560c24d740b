// A program's budget at its own prices or a reader's. Only prices change: every quantity stays.
import { total } from './format.js';

// Each line's words and the setting that prices it, in the order shown.
const ITEMS = {
	drivers: ['Drivers', 'driver_usd_per_hour'],
	vans: ['Van lease and insurance', 'van_usd_per_year'],
	miles: ['Fuel and upkeep', 'running_usd_per_mile'],
	store_order_fees: ["Stores' fee for each order", 'hub_fee_usd_per_order'],
	store_day_fees: ["Stores' fee for each delivery", 'hub_usd_per_day'],
	hub_equipment: ['Shelves and cold storage', 'hub_equipment_usd_per_year'],
	overflow_orders: ['Orders that overflow a hub', 'retailer_fee_usd'],
	retailer_fees: ["A retailer's fees", 'retailer_fee_usd'],
	coordination: ['Coordination', 'coordination_usd_per_year'],
	customer_fees: ["Customers' fees", 'target_fee_usd']
};

export const PRICE_KEYS = [...new Set(Object.values(ITEMS).map(([, key]) => key))];

/** Each mode's lines and totals. `prices` has a value for each of `PRICE_KEYS`. */
export function budgetAt(lines, prices) {
	const ofMode = (mode) => {
		const priced = Object.entries(ITEMS).flatMap(([item, [label, key]]) =>
			lines
				.filter((line) => line.mode === mode && line.item === item)
				.map((line) => ({ ...line, label, price: prices[key], usd: line.quantity * prices[key] }))
		);
		const costs = priced.filter((line) => !line.is_income);
		const income = priced.find((line) => line.is_income);
		const usd = total(costs, 'usd');
		// Every order pays the fee, so its quantity is the year's orders.
		return { mode, costs, income, usd, usd_per_order: usd / income.quantity };
	};
	return ['hub', 'door', 'retailer'].map(ofMode);
}

/** A tie goes to the later mode, as in the warehouse. */
export const cheapest = (modes) => modes.reduce((a, b) => (b.usd <= a.usd + 1e-6 ? b : a));

/** How much less the cheapest mode costs than its nearest rival, at one end of a range. */
export function lead(row, end, mode) {
	const usd = (way) => row[`${way}_usd_at_${end}`];
	const rivals = ['hub', 'door', 'retailer'].filter((way) => way !== mode);
	return Math.min(...rivals.map(usd)) - usd(mode);
}

/** The default program has no section yet. */
export const settingsLines = (program, changed) =>
	[
		...(program.is_named ? [] : ['[[programs]]', `name = "${program.program}"`]),
		...(program.is_named || !program.seed ? [] : [`seed = ${program.seed}`]),
		...changed.map(([key, value]) => `${key} = ${value}`)
	].join('\n');
