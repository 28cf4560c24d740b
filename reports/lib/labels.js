// Keeps a map's numbers and names from overlapping. Markers come first, then districts, then
// streets. Whatever is placed claims its room as circles, which suit text at any angle.
import { decode } from '@mapbox/polyline';
import L from 'leaflet';

const TEXT = {
	district: { font: '700 13px Inter', radius: 11 },
	street: { font: '500 11px Inter', radius: 8.5 }
};
const PIXELS_FOR_A_STREET = 15_000; // of the map's area
const SAME_NAME_APART_PX = 350;
const ruler = document.createElement('canvas').getContext('2d');

/** The streets of a names file, the most important first. */
export const namedLines = (streets) =>
	streets
		.map((street) => {
			const path = decode(street.polyline).map((at) => L.latLng(at));
			const extent = L.latLngBounds(path);
			const reach = extent.getNorthWest().distanceTo(extent.getSouthEast());
			return { name: street.name, path, extent, weight: reach * (street.is_major ? 4 : 1) };
		})
		.sort((a, b) => b.weight - a.weight);

/** Moves crowded markers apart, and fills `pane` with the names that fit. */
export function placeLabels(map, pane, districts, streets) {
	const size = map.getSize();
	const taken = controls(map);
	const isFree = (circles) =>
		circles.every(({ at, r }) => taken.every((other) => at.distanceTo(other.at) >= r + other.r));
	const inView = ({ at, r }) => at.x > r && at.y > r && at.x < size.x - r && at.y < size.y - r;

	function write(kind, text, at, angle = 0) {
		const circles = along(at, angle, widthOf(kind, text), TEXT[kind].radius);
		if (!circles.every(inView) || !isFree(circles)) return false;
		taken.push(...circles);
		const { x, y } = map.containerPointToLayerPoint(at);
		const label = L.DomUtil.create('span', `map-name ${kind}`, pane);
		label.textContent = text;
		label.style.font = `${TEXT[kind].font}, sans-serif`;
		label.style.transform = `translate(${x}px, ${y}px) translate(-50%, -50%) rotate(${angle}rad)`;
		return true;
	}

	const markers = markersOf(map);
	for (const marker of markers.filter(({ options }) => options.hasText)) {
		const home = map.latLngToContainerPoint(marker.getLatLng());
		const r = marker.options.icon.options.iconSize[0] / 2;
		const shift = around(r, 2).find((step) => isFree([{ at: home.add(step), r }]));
		// Any farther and it would mark the wrong place, so it gives up its number instead.
		marker.getElement().classList.toggle('crowded', !shift);
		marker.getElement().style.translate = shift ? `${shift.x}px ${shift.y}px` : '';
		if (shift) taken.push({ at: home.add(shift), r });
	}

	// Names keep clear of the small markers too, which never move.
	for (const marker of markers.filter(({ options }) => !options.hasText)) {
		const circle = { at: map.latLngToContainerPoint(marker.getLatLng()), r: 4 };
		if (inView(circle)) taken.push(circle);
	}

	pane.replaceChildren();
	for (const { name, at } of districts) {
		const middle = map.latLngToContainerPoint(at);
		around(14, 3).some((step) => write('district', name, middle.add(step)));
	}

	const [view, written] = [map.getBounds(), []];
	for (const { name, path, extent } of streets) {
		if (written.length >= (size.x * size.y) / PIXELS_FOR_A_STREET) break;
		if (!view.intersects(extent)) continue;
		const isNew = (at) =>
			written.every((old) => old.name !== name || old.at.distanceTo(at) > SAME_NAME_APART_PX);
		const spot = spotsOn(map, path, widthOf('street', name)).find(
			({ at, angle }) => isNew(at) && write('street', name, at, angle)
		);
		if (spot) written.push({ name, at: spot.at });
	}
}

function widthOf(kind, text) {
	ruler.font = `${TEXT[kind].font}, sans-serif`;
	return ruler.measureText(text).width;
}

/** Circles that cover a strip. */
function along(middle, angle, length, r) {
	const steps = Math.max(1, Math.ceil(length / r));
	const way = L.point(Math.cos(angle), Math.sin(angle));
	return Array.from({ length: steps + 1 }, (_, n) => ({
		at: middle.add(way.multiplyBy(length * (n / steps - 0.5))),
		r
	}));
}

/** No step at all, and then ever wider rings of them. */
function around(step, rings) {
	const turn = (n, count) => (2 * Math.PI * n) / count;
	const ring = (k) =>
		Array.from({ length: 8 * k }, (_, n) =>
			L.point(Math.cos(turn(n, 8 * k)), Math.sin(turn(n, 8 * k))).multiplyBy(k * (step + 0.5))
		);
	return [L.point(0, 0), ...Array.from({ length: rings }, (_, k) => ring(k + 1)).flat()];
}

/** Those on top first. */
function markersOf(map) {
	const markers = [];
	map.eachLayer((layer) => layer instanceof L.Marker && markers.push(layer));
	return markers.sort((a, b) => b.options.zIndexOffset - a.options.zIndexOffset);
}

function controls(map) {
	const corner = map.getContainer().getBoundingClientRect();
	return [...map.getContainer().querySelectorAll('.leaflet-control')].flatMap((control) => {
		const { x, y, width, height } = control.getBoundingClientRect();
		const middle = L.point(x + width / 2 - corner.x, y + height / 2 - corner.y);
		const [long, short] = [Math.max(width, height), Math.min(width, height)];
		return short ? along(middle, width > height ? 0 : Math.PI / 2, long, 0.6 * short) : [];
	});
}

/** Places on the street's straight stretches in view that are long enough for its name. */
function spotsOn(map, path, width) {
	const view = L.bounds([0, 0], map.getSize());
	const points = L.LineUtil.simplify(path.map((at) => map.latLngToContainerPoint(at)), 3);
	return points.slice(1).flatMap((end, n) => {
		const [a, b] = L.LineUtil.clipSegment(points[n], end, view) || [end, end];
		const spare = 1 - width / a.distanceTo(b);
		if (!(spare > 0)) return [];
		const angle = Math.atan((b.y - a.y) / (b.x - a.x)); // never upside down
		const at = (off) => a.add(b.subtract(a).multiplyBy(0.5 + off * spare));
		return [0, -0.25, 0.25, -0.45, 0.45].map((off) => ({ at: at(off), angle }));
	});
}
