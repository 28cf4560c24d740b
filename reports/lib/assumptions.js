import { capitalized, distance, dollars, METERS_PER_MILE, number, setting } from './format.js';

const orNoLimit = (value) => (value == null ? 'no limit' : setting(value));
const min = (value) => `${setting(value)} min`;
const rows = (triples) => triples.map(([what, value, key]) => ({ what, value: String(value), key }));

export function amount(value, unit) {
	if (unit.startsWith('$')) return `${dollars(value, value < 100 ? 2 : 0)}${unit.slice(1)}`;
	if (unit === 'minutes' && value === 1) return '1 minute';
	if (unit === 'meters') return distance(value);
	if (unit === 'share') return `${setting(100 * value)}%`;
	return unit.startsWith('multiples') ? `${setting(value)} × the usual` : `${setting(value)} ${unit}`;
}

/** "7 to 12", with no unit but a sign. */
export const range = ({ low, high, unit }) =>
	[low, high].map((end) => amount(end, unit).split(' ')[0]).join(' to ');

/** The rows of the warehouse's table `assumptions`, in words. */
export const assumptions = (table) =>
	[...table].map((row) => ({
		what: row.label,
		value: amount(row.value, row.unit),
		range: range(row),
		basis:
			row.value === row.default_value
				? `${capitalized(row.mark)}. ${row.source}`
				: `From the settings. The default is ${amount(row.default_value, row.unit)}.`,
		key: row.assumption
	}));

/** The settings' speeds, which are in km/h. */
export const speeds = (json) =>
	Object.entries(JSON.parse(json))
		.map(([road, kmh]) => `${road} ${number((1000 * kmh) / METERS_PER_MILE)} mph`)
		.join(', ');

export const programChoices = (program) =>
	rows([
		['Ways', program.allowed_ways.join(', '), 'ways'],
		['Most vans', program.vans ?? (program.budget_usd_per_year == null ? '1' : 'no limit'), 'vans'],
		['Budget a year', program.budget_usd_per_year == null ? 'no limit' : dollars(program.budget_usd_per_year, 0), 'budget_usd_per_year'],
		['Who is served', program.serve === 'all' ? 'all customers' : 'those with no supermarket', 'serve'],
		['Districts served', program.serve_districts ?? 'all', 'serve_districts'],
		['Floors', program.min_district_share?.replace(/[{}"]/g, '') ?? 'none', 'min_district_share'],
		['Priority', program.priority ?? 'none', 'priority'],
		['Where a retailer delivers', program.retailer_area ?? 'everywhere', 'retailer_area'],
		['Walk that a hub must save', distance(program.min_walk_saved_m), 'min_walk_saved_m'],
		['Partners', program.partners, 'partners'],
		['Grocers', program.grocers, 'grocers'],
		['Most hubs', orNoLimit(program.max_hubs), 'max_hubs'],
		['Fewest orders a week at a hub', setting(program.min_hub_orders), 'min_hub_orders'],
		['Orders a hub can hold at a delivery', setting(program.hub_capacity), 'hub_capacity'],
		['Delivery days a week', setting(program.days), 'days'],
		['Longest shift', min(program.shift_min), 'shift_min'],
		['Shortest paid shift', min(program.min_shift_min), 'min_shift_min'],
		['Longest trip', min(program.max_trip_min), 'max_trip_min']
	]);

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
		['Routes minimize', plan.objective === 'paid' ? 'paid time' : 'driving time', 'objective'],
		['Customers who order on the day', `${setting(100 * plan.order_share)}%`, 'order_share'],
		['Random seed', String(plan.seed), 'seed']
	]);
