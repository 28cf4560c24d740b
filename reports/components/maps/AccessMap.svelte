<!-- Every home, store and supermarket of a plan or a program, each kind with a switch. -->
<script>
	import L from 'leaflet';
	import { LEFT_OUT, WAY_COLORS } from '$report/colors.js';
	import { number, walk } from '$report/format.js';
	import * as layer from '$report/layers.js';
	import { OPTIONS } from '$report/program.js';
	import { numbered } from '$report/week.js';
	import Canvas from './Canvas.svelte';
	import DesertScale from './DesertScale.svelte';
	import MapKey from './MapKey.svelte';

	export let plan, files;
	export let noun = 'customers';
	export let isPlanned = true;
	export let householdsEach = 1;

	const { homes } = files;
	const { stores, depots } = files.places;
	const hubOf = numbered(files.places.hubs);
	const hubs = [...hubOf.values()];
	const smallestHome = homes.length > 1000 ? 0 : 2;
	const isTight = innerWidth < 600;

	const served = ({ at, way, store_id, walk_m }) =>
		layer.dot(at, { stroke: false, fillColor: WAY_COLORS[way], fillOpacity: 0.85 }, [
			'Customer served',
			way === 'hub' ? `Walks ${walk(walk_m)} to ${hubOf.get(store_id).name}` : OPTIONS[way]
		]);
	const servedBy = (way) => homes.filter((home) => home.way === way).map(served);
	const isAllAtHubs = homes.every((home) => home.reason || home.way === 'hub');

	const leftOut = ({ at, reason }) =>
		layer.dot(at, { color: LEFT_OUT, weight: 0.9, fillColor: '#fff', fillOpacity: 0.9 }, isPlanned ? ['Customer left out', reason] : ['Customer in need']);

	const store = ({ at, store_id, name, address, chain, is_extra_site }) =>
		layer.marker(at, 'store', 11, [
			name,
			address,
			is_extra_site ? 'Extra site' : (chain ?? 'Independent'),
			`Store id ${store_id}`
		]);

	const county = layer.land(files);
	const deserts = layer.deserts(files, noun, isPlanned);
	const counted = (label, layers) => [`${label} (${number(layers.length)})`, layers];
	// A count of dots would disagree with the page's count of households.
	const ofHomes = householdsEach === 1 ? counted : (label, layers) => [label, layers];
	let switches = Object.entries({
		deserts: counted('Food deserts', deserts),
		streets: ['Streets', layer.roads(files)],
		districts: ['Districts', layer.borders(files)],
		'left-out': ofHomes(isPlanned ? 'Left out' : 'In need', homes.filter((home) => home.reason).map(leftOut)),
		served: ofHomes(isAllAtHubs ? 'Served' : OPTIONS.hub, servedBy('hub')),
		door: ofHomes(OPTIONS.door, servedBy('door')),
		retailer: ofHomes(OPTIONS.retailer, servedBy('retailer')),
		store: counted('Other candidates', stores.filter((s) => !hubOf.has(s.store_id)).map(store)),
		supermarket: ['Supermarkets', layer.supermarkets(files)],
		hub: counted('Hubs', hubs.map((hub) => layer.hubMarker(hub, isTight ? 16 : 18))),
		depot: counted('Grocers where vans load', depots.map((d) => layer.depotMarker(d)))
	})
		.filter(([, [, layers]]) => layers.length)
		.map(([kind, [label, layers]]) => ({
			kind,
			label,
			layer: L.featureGroup(layers),
			// In a city they would bury everything else.
			on: kind !== 'store' || layers.length <= 150
		}));

	// Rural deserts are vast and mostly empty, so the view is of where the customers are.
	const places = [...homes, ...hubs, ...depots].map(({ at }) => at);
	const bounds = homes.length
		? L.latLngBounds(places)
		: (deserts.length ? L.featureGroup(deserts) : county).getBounds().extend(places);

	// A wide county gets a low map, or a phone would show mostly margin.
	function heightFor(bounds) {
		const corners = [bounds.getNorthWest(), bounds.getSouthEast()];
		const { x, y } = L.bounds(corners.map((at) => L.CRS.EPSG3857.project(at))).getSize();
		return `min(44rem, 78vh, ${Math.min(125, Math.max(80, (100 * y) / (x || 1)))}vw)`;
	}

	$: layers = [county, ...switches.filter((item) => item.on).map((item) => item.layer)];
</script>

{#if bounds.isValid()}
	<div class="legend">
		{#each switches as item (item.kind)}
			<label>
				<input type="checkbox" bind:checked={item.on} />
				<MapKey kind={item.kind} />
				{item.label}
			</label>
		{/each}
	</div>
	<Canvas
		name="Who is served at a hub"
		{layers}
		{bounds}
		{smallestHome}
		ground={files}
		height={heightFor(bounds)}
		usesOsm={plan.uses_osm}
	/>
	{#if deserts.length && isPlanned}
		<div class="legend"><DesertScale {noun} /></div>
	{/if}
	{#if householdsEach > 1.5 && homes.length}
		<p class="small">Each dot is a simulated home, and stands for about {number(householdsEach)} households.</p>
	{/if}
	{#if plan.hides_households}
		<p class="small" id="hidden-homes">
			Homes are left off, so that this report can be shared. <code>show_households = true</code> in the
			county's settings shows them.
		</p>
	{/if}
{/if}

<style>
	label {
		color: var(--ink);
		cursor: pointer;
	}
	input {
		accent-color: #55626e;
	}
</style>
