// What the maps are made of. Lines and dots share one canvas; the few markers are elements.
import L from 'leaflet';
import { tooltip } from './tooltip.js';

const round = { lineCap: 'round', lineJoin: 'round', interactive: false };

export function streets(shape, isMajor) {
	const style = isMajor ? { color: '#a9b2ba', weight: 1.2 } : { color: '#c3cad0', weight: 0.6 };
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

const STACK = ['store', 'hub', 'stop', 'depot'];

/** `kind` is a class of report.css, and `label` is shown inside the marker. */
export function marker(at, kind, size, lines, label = '') {
	const html = Object.assign(document.createElement('span'), { textContent: label });
	const icon = L.divIcon({ className: `mark ${kind}`, iconSize: [size, size], html });
	const options = { icon, keyboard: kind !== 'store', zIndexOffset: 1000 * STACK.indexOf(kind) };
	return L.marker(at, options).bindTooltip(() => tooltip(...lines), { direction: 'top' });
}

export const depotMarker = (depot, size = 18) =>
	marker(depot.at, 'depot', size, [depot.name, 'Depot'], size < 18 ? '' : 'D');
