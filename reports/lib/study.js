// How the Study page words its queries' rows, whatever the grid.
import { count, distance, list, percent, setting } from './format.js';
import { varies } from './rows.js';

const PHRASES = {
	accepted_orders: (value) => count(value, 'order'),
	hubs: (value) => count(value, 'hub'),
	walk_m: (value) => `a walk of ${distance(value)}`,
	vehicle_capacity: (value) => `vans of ${count(value, 'tote')}`,
	horizon_min: (value) => `a ${setting(value)}-minute day`,
	hub_windows: (value) => count(value, 'hub window')
};

/** Continues a caption with what all the rows share. A table has a column for the rest. */
export function shared(rows, ...columns) {
	const same = columns.filter((column) => !varies(rows, column));
	const phrases = same.map((column) => PHRASES[column](rows[0][column]));
	return phrases.length ? `, for ${list(phrases)}` : '';
}

/** Continues "with". */
export function served(row, nameVariant) {
	const stores = count(row.partner_stores, 'partner store') + (nameVariant ? ` (${row.variant})` : '');
	const hubs = count(Math.max(Math.round(row.hubs), 1), 'hub serves', 'hubs serve');
	const outcome = row.service_level
		? `about ${hubs} ${percent(row.service_level)} of customers`
		: 'nobody is served';
	return `a walk of ${distance(row.walk_m)} and ${stores}, ${outcome}`;
}

/** Each key once with its values, given variants such as "door_min=1 seed=0". */
export function variedSettings(variants) {
	const values = new Map();
	for (const pair of variants.flatMap((variant) => variant.split(/ (?=\w+=)/))) {
		const [key, value] = pair.split(/=(.*)/);
		values.set(key, (values.get(key) ?? new Set()).add(value));
	}
	return [...values].map(([key, all]) => `${key} (${[...all].join(', ')})`).join('; ');
}
