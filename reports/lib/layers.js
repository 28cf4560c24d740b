// What the maps are made of. Lines and dots share one canvas; the few markers are elements.
import L from 'leaflet';
import { SHADES } from './colors.js';
import { count, number, percent } from './format.js';
import { tooltip } from './tooltip.js';

const round = { lineCap: 'round', lineJoin: 'round', interactive: false };

export function streets(shape, isMajor) {
	// Partly clear, so that they show on white land and on a shaded desert alike.
	const style = { color: '#3d4953', weight: isMajor ? 1.3 : 0.6, opacity: isMajor ? 0.5 : 0.35 };
	return L.geoJSON(shape, { style, smoothFactor: 1.5, ...round });
}

export function area(shape, style, lines) {
	const layer = L.geoJSON(shape, { style, interactive: Boolean(lines) });
	return lines ? layer.bindTooltip(() => tooltip(...lines), { sticky: true }) : layer;
}

/** A home is tiny on the whole county, lest thousands hide it, and grows as the map zooms in. */
export const homeRadius = (zoom) => Math.min(5, Math.max(0.9, 0.9 * (zoom - 11)));

/** A dot with no radius of its own is a home. */
export function dot(at, style, lines) {
	const layer = L.circleMarker(at, {
		interactive: Boolean(lines),
		isHome: !style.radius,
		...style
	});
	return lines ? layer.bindTooltip(() => tooltip(...lines)) : layer;
}

const STACK = ['store', 'supermarket', 'hub', 'stop', 'depot'];

/** `kind` is a class of maps.css, and `label` is shown inside the marker. */
export function marker(at, kind, size, lines, label = '') {
	const html = Object.assign(document.createElement('span'), { textContent: label });
	const icon = L.divIcon({ className: `mark ${kind}`, iconSize: [size, size], html });
	// The tables name every hub, so the Tab key need not visit hundreds of markers.
	const options = { icon, keyboard: false, hasText: Boolean(label) };
	return L.marker(at, { ...options, zIndexOffset: 10_000 * STACK.indexOf(kind) }).bindTooltip(
		() => tooltip(...lines),
		{ direction: 'top' }
	);
}

export const depotMarker = ({ at, name, address }, size = 18) =>
	marker(at, 'depot', size, [name, address, 'Vans load here'], size < 18 ? '' : 'G');

/** `hub` is a row of `numbered`. */
export const hubMarker = (hub, size = 20) =>
	marker(
		hub.at,
		'hub',
		size,
		[hub.name, hub.address, `Hub for ${count(hub.customers, hub.noun)}`, `Store id ${hub.store_id}`],
		number(hub.number)
	);

export const supermarkets = ({ landmarks }) =>
	landmarks.supermarkets.map(({ at, name, address }) =>
		marker(at, 'supermarket', landmarks.supermarkets.length > 60 ? 9 : 12, [name, address, 'Supermarket'])
	);

export const land = ({ tracts }) =>
	L.featureGroup(
		tracts.map(({ shape }) => area(shape, { color: '#fff', weight: 1, fillOpacity: 1 }))
	);

export const roads = ({ minorStreets, majorStreets }) =>
	[minorStreets && streets(minorStreets), majorStreets && streets(majorStreets, true)].filter(
		Boolean
	);

export const borders = ({ landmarks }) =>
	landmarks.districts.map(({ shape }) =>
		area(shape, { color: '#6b5b95', weight: 1.4, opacity: 0.75, dashArray: '5 4', fill: false })
	);

/** Shaded by the share served. `noun` names those whom the view would serve if it could. */
export function deserts({ tracts, places }, noun, isPlanned = true) {
	const resultOf = new Map(places.tracts.map((row) => [row.tract_geoid, row]));
	return tracts
		.filter((tract) => tract.is_desert)
		.map(({ tract_geoid, name, shape }) => {
			const { served, eligible } = resultOf.get(tract_geoid) ?? {};
			const fillColor = eligible && isPlanned ? SHADES[Math.min(4, Math.floor((5 * served) / eligible))] : '#d9dde1';
			return area(shape, { color: '#8aa0a6', weight: 0.7, fillColor, fillOpacity: 0.6 }, [
				`Food desert tract ${name}`,
				`${number(eligible ?? 0)} ${noun}`,
				eligible && isPlanned && `${percent(served / eligible)} served`
			]);
		});
}

/** Land, tinted deserts, streets and borders, for a map whose subject is routes. */
export const backdrop = (files) =>
	L.layerGroup([
		land(files),
		...files.tracts
			.filter((tract) => tract.is_desert)
			.map(({ shape }) => area(shape, { stroke: false, fillColor: '#f3f0dc', fillOpacity: 1 })),
		...roads(files),
		...borders(files)
	]);
