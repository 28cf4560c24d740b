import { dollars, metres, setting } from './format.js';

const orNoLimit = (value) => (value == null ? 'no limit' : setting(value));
const min = (value) => `${setting(value)} min`;
const rows = (triples) => triples.map(([what, value, key]) => ({ what, value, key }));

/** Our guesses, unless the settings replace them. */
export const assumptions = (plan) =>
	rows([
		["A driver's hour", dollars(plan.driver_usd_per_hour), 'driver_usd_per_hour'],
		["A van's mile", dollars(plan.vehicle_usd_per_mile), 'vehicle_usd_per_mile'],
		["A hub's fee for each order", dollars(plan.hub_fee_usd_per_order), 'hub_fee_usd_per_order'],
		["A hub's fixed cost each day", dollars(plan.hub_usd_per_day), 'hub_usd_per_day'],
		['What a customer pays for an order', dollars(plan.target_fee_usd), 'target_fee_usd'],
		['Time at each door', min(plan.door_min), 'door_min'],
		['Time at each visit to a hub', min(plan.hub_visit_min), 'hub_visit_min'],
		['Further time at a hub for each order', min(plan.hub_order_min), 'hub_order_min'],
		[
			'Least share in reach to be worthwhile',
			`${setting(100 * plan.min_reach_share)}%`,
			'min_reach_share'
		]
	]);

export const choices = (plan) =>
	rows([
		['Longest walk, one way', metres(plan.walk_m), 'walk_m'],
		['Partners', plan.partners, 'partners'],
		['Most chains', orNoLimit(plan.max_chains), 'max_chains'],
		['Stores that must be hubs', plan.required_stores ?? 'none', 'required_stores'],
		['Stores that must not be hubs', plan.excluded_stores ?? 'none', 'excluded_stores'],
		['Most hubs', orNoLimit(plan.max_hubs), 'max_hubs'],
		['Orders a hub can hold in a day', orNoLimit(plan.hub_capacity), 'hub_capacity'],
		['Most depots', setting(plan.max_depots), 'max_depots'],
		['Vans at each depot', orNoLimit(plan.vehicles_per_depot), 'vehicles_per_depot'],
		['Totes (crates) in a van', setting(plan.vehicle_capacity), 'vehicle_capacity'],
		['Length of the delivery day', min(plan.horizon_min), 'horizon_min'],
		['Delivery windows for homes', setting(plan.home_windows), 'home_windows'],
		['Delivery windows for hubs', setting(plan.hub_windows), 'hub_windows'],
		['Routes minimise', plan.objective === 'paid' ? 'paid time' : 'driving time', 'objective'],
		['Customers who order on the day', `${setting(100 * plan.order_share)}%`, 'order_share'],
		['Random seed', String(plan.seed), 'seed']
	]);
