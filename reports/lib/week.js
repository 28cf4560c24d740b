// A program's trips, gathered by shift and by hub.
import { total } from './format.js';
import { distinct, last } from './rows.js';

/** The hubs by their ids, each with the number that it has on every page: the busiest is 1. */
export const numbered = (hubs) =>
	new Map(hubs.map((hub, n) => [hub.store_id, { ...hub, number: n + 1 }]));

/** From the files `places` and `weeks`. A shift is one van's day, and a stop with no hub is a door. */
export function weekOf({ places, weeks }) {
	const hubOf = numbered(places.hubs);
	hubOf.forEach((hub) => (hub.deliveries = new Map()));
	const shiftOf = new Map();
	for (const row of weeks) {
		const { day, van } = row;
		const stops = row.stops.map((stop) => ({ ...stop, hub: hubOf.get(stop.store_id) }));
		const key = `${day} ${van}`;
		const depot = places.depots.find(({ depot_id }) => depot_id === row.depot_id);
		if (!shiftOf.has(key)) shiftOf.set(key, { day, van, depot, trips: [] });
		shiftOf.get(key).trips.push({ ...row, stops });
		// A delivery may be split between trips, and is ready when the last has left.
		for (const { hub, orders, leave_min } of stops.filter((stop) => stop.hub)) {
			const earlier = hub.deliveries.get(day) ?? { orders: 0, ready_min: 0 };
			const ready_min = Math.max(earlier.ready_min, leave_min);
			hub.deliveries.set(day, { orders: earlier.orders + orders, ready_min });
		}
	}
	const shifts = [...shiftOf.values()].map((shift) => ({
		...shift,
		start_min: shift.trips[0].load_start_min,
		end_min: last(shift.trips).return_min,
		orders: total(shift.trips, 'orders'),
		miles: total(shift.trips, 'drive_miles')
	}));
	return { hubs: [...hubOf.values()], shifts, days: distinct(shifts, 'day') };
}
