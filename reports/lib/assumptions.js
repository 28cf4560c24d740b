import { dollars, setting } from './format.js';

const orNoLimit = (value) => (value == null ? 'no limit' : setting(value));
const min = (value) => `${setting(value)} min`;
const rows = (triples) => triples.map(([what, value, key]) => ({ what, value, key }));

function amount(value, unit) {
	if (unit.startsWith('$')) return `${dollars(value)}${unit.slice(1)}`;
	if (unit === 'share') return `${setting(100 * value)}%`;
	return unit.startsWith('multiples') ? `${setting(value)} × the usual` : `${setting(value)} ${unit}`;
}

/** The rows of the warehouse's table `assumptions`, in words. */
export const assumptions = (table) =>
	[...table].map((row) => ({
		what: row.label,
		value: amount(row.value, row.unit),
		range: `${amount(row.low, row.unit).split(' ')[0]} to ${amount(row.high, row.unit).split(' ')[0]}`,
		basis:
			row.value === row.default_value
				? `${row.mark[0].toUpperCase()}${row.mark.slice(1)}. ${row.source}`
				: `From the settings. The default is ${amount(row.default_value, row.unit)}.`,
		key: row.assumption
	}));

export const choices = (plan) =>
	rows([
		['Partners', plan.partners, 'partners'],
		['Most chains', orNoLimit(plan.max_chains), 'max_chains'],
		['Stores that must be hubs', plan.required_stores ?? 'none', 'required_stores'],
		['Stores that must not be hubs', plan.excluded_stores ?? 'none', 'excluded_stores'],
		['Most hubs', orNoLimit(plan.max_hubs), 'max_hubs'],
		['Orders a hub can hold in a day', orNoLimit(plan.hub_capacity), 'hub_capacity'],
		['Most depots', setting(plan.max_depots), 'max_depots'],
		['Vans at each depot', orNoLimit(plan.vehicles_per_depot), 'vehicles_per_depot'],
		['Length of the delivery day', min(plan.horizon_min), 'horizon_min'],
		['Delivery windows for homes', setting(plan.home_windows), 'home_windows'],
		['Delivery windows for hubs', setting(plan.hub_windows), 'hub_windows'],
		['Routes minimise', plan.objective === 'paid' ? 'paid time' : 'driving time', 'objective'],
		['Customers who order on the day', `${setting(100 * plan.order_share)}%`, 'order_share'],
		['Random seed', String(plan.seed), 'seed']
	]);
