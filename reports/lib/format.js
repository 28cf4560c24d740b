const NONE = '–';

export function number(value, decimals = 0) {
	if (value == null) return NONE;
	const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
	return value.toLocaleString('en-US', { ...digits, signDisplay: 'negative' });
}

/** As the user wrote it: 0.25, 3 or 1,000. */
export const setting = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 4 });

export function dollars(value, decimals = 2) {
	return value == null ? NONE : `$${number(value, decimals)}`.replace('$-', '-$');
}

export const wholeDollars = (value) => dollars(value, 0);
export const minutes = (value) => `${number(value, 1)} min`;

export const METERS_PER_MILE = 1609.344;
export const WALK_M_PER_MIN = 80.4672; // 3 mph

/** In miles, or in feet under a tenth of a mile. */
export function distance(meters) {
	if (meters == null) return NONE;
	if (meters < METERS_PER_MILE / 10) return count(meters / 0.3048, 'foot', 'feet');
	const miles = Number((meters / METERS_PER_MILE).toFixed(2));
	return `${setting(miles)} ${miles === 1 ? 'mile' : 'miles'}`;
}

export const wholeMinutes = (value) => (value < 0.5 ? 'under a minute' : count(value, 'minute'));
export const onFoot = (meters) => `${wholeMinutes(meters / WALK_M_PER_MIN)} on foot`;
export const walk = (meters) => `${distance(meters)} (${onFoot(meters)})`;

/** Nearly all is never shown as 100%, nor a few as 0%. */
export function percent(share) {
	if (share == null) return NONE;
	if (share > 0 && share < 0.005) return '<1%';
	if (share < 1 && share >= 0.995) return '>99%';
	return `${number(100 * share)}%`;
}

/** The share, moved if need be so that rounding it to 0.1% does not take it across `limit`. */
export function onItsSide(share, limit) {
	if (share == null) return share;
	const steps = 1000;
	const rounded = Math.round(share * steps) / steps;
	if (rounded < limit === share < limit) return share;
	return (share < limit ? Math.floor : Math.ceil)(share * steps) / steps;
}

/** Beside a verdict that turns on `limit`: 24.8% is not shown as 25%. */
export function percentBeside(share, limit) {
	if (share == null || Math.round(100 * share) / 100 < limit === share < limit)
		return percent(share);
	return `${number(100 * onItsSide(share, limit), 1)}%`;
}

export function count(value, one, many = `${one}s`) {
	return `${number(value)} ${Math.round(value) === 1 ? one : many}`;
}

export const list = (items) => new Intl.ListFormat('en-US').format(items);

/** The time of day, given minutes from the start of the delivery day. */
export function clock(minute, dayStart) {
	const [hours, mins] = dayStart.split(':').map(Number);
	const ofDay = (((hours * 60 + mins + Math.round(minute)) % 1440) + 1440) % 1440;
	const hour = Math.floor(ofDay / 60);
	return `${hour % 12 || 12}:${String(ofDay % 60).padStart(2, '0')} ${hour < 12 ? 'AM' : 'PM'}`;
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export const weekday = (day) => WEEKDAYS[day - 1];
export const shortDay = (day) => weekday(day).slice(0, 3);

/** "Tue 10:00-16:00; Thu 10:00-16:00" gives "Tue, Thu 10:00 AM to 4:00 PM". */
export function openingHours(hours) {
	const daysOf = new Map();
	for (const [day, spans] of hours.split('; ').map((part) => part.split(' '))) {
		daysOf.set(spans, [...(daysOf.get(spans) ?? []), day]);
	}
	const inWords = (spans = '') =>
		spans.replace(/\d+:\d+/g, (time) => clock(0, time)).replaceAll('-', ' to ').replaceAll(',', ' and ');
	return [...daysOf].map(([spans, days]) => `${days.join(', ')} ${inWords(spans)}`).join('; ');
}

export const capitalized = (text) => text[0].toUpperCase() + text.slice(1);

export const total = (rows, column) => [...rows].reduce((sum, row) => sum + row[column], 0);
