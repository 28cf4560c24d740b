<script>
	import L from 'leaflet';
	import { HUB, LEFT_OUT, SHADES } from '$report/colours.js';
	import { count, metres, number, percent } from '$report/format.js';
	import { area, depotMarker, dot, marker, streets } from '$report/layers.js';
	import Canvas from './Canvas.svelte';
	import ShadeScale from './ShadeScale.svelte';

	export let plan, results, hubs, files;

	const [tracts, majorStreets, minorStreets, { stores, depots, customers }] = files;
	const resultOf = new Map([...results].map((row) => [row.tract_geoid, row]));
	const hubOf = new Map([...hubs].map((hub) => [hub.store_id, hub]));
	const mostOrders = Math.max(1, ...[...hubs].map((hub) => hub.orders));
	const smallestHome = customers.length > 1000 ? 0 : 2;
	const widestHub = hubOf.size > 30 || innerWidth < 600 ? 24 : 36;
	const depotSize = depots.length > 3 && innerWidth < 600 ? 12 : 18;

	function desert({ tract_geoid, shape }) {
		const result = resultOf.get(tract_geoid);
		const level = result?.service_level;
		const fillColor = level == null ? '#d9dde1' : SHADES[Math.min(4, Math.floor(level * 5))];
		return area(shape, { color: '#5f7780', weight: 1, fillColor, fillOpacity: 0.7 }, [
			`Food desert tract ${result?.tract ?? tract_geoid}`,
			level == null
				? 'No customers'
				: `${percent(level)} of ${count(result.customers, 'customer')} served`
		]);
	}

	const served = ({ at, store_id, walk_m }) =>
		dot(at, { stroke: false, fillColor: HUB, fillOpacity: 0.85 }, [
			'Customer served',
			`Walks ${metres(walk_m)} to ${hubOf.get(store_id).store_name}`
		]);

	const leftOut = ({ at, reason }) =>
		dot(at, { color: LEFT_OUT, weight: 0.9, fillColor: '#fff', fillOpacity: 0.9 }, [
			'Customer left out',
			reason
		]);

	const store = ({ at, name, address, chain, is_extra_site }) =>
		marker(at, 'store', 11, [
			name,
			address,
			is_extra_site ? 'Extra site' : (chain ?? 'Independent')
		]);

	function hub({ lat, lon, store_name, address, orders }) {
		const size = Math.max(9, Math.round(widestHub * Math.sqrt(orders / mostOrders)));
		const lines = [store_name, address, `Hub for ${count(orders, 'order')}`];
		return marker([lat, lon], 'hub', size, lines, size >= 22 ? number(orders) : '');
	}

	const plain = { color: '#d5dbe0', weight: 0.7, fillColor: '#fff', fillOpacity: 1 };
	const county = L.featureGroup(tracts.map((tract) => area(tract.shape, plain)));
	const deserts = tracts.filter((tract) => tract.is_desert).map(desert);
	const roads = [
		minorStreets && streets(minorStreets),
		majorStreets && streets(majorStreets, true)
	];
	let switches = [
		['deserts', 'Food deserts', deserts],
		['streets', 'Streets', roads.filter(Boolean)],
		['left-out', 'Left out', customers.filter((c) => c.reason).map(leftOut)],
		['served', 'Served', customers.filter((c) => !c.reason).map(served)],
		['store', 'Other candidates', stores.filter((s) => !hubOf.has(s.store_id)).map(store)],
		['hub', 'Hubs, sized by orders', [...hubs].map(hub)],
		['depot', 'Depots', depots.map((depot) => depotMarker(depot, depotSize))]
	]
		.filter(([, , layers]) => layers.length)
		.map(([kind, label, layers]) => ({
			kind,
			label: kind === 'streets' ? label : `${label} (${number(layers.length)})`,
			layer: L.featureGroup(layers),
			// In a city they would bury everything else.
			on: kind !== 'store' || layers.length <= 150
		}));

	// Rural deserts are vast and mostly empty, so the view is of where the customers are.
	const places = [...customers, ...depots].map(({ at }) => at);
	places.push(...[...hubs].map(({ lat, lon }) => [lat, lon]));
	const bounds = customers.length ? L.latLngBounds(places) : county.getBounds();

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
				<i class="key mark {item.kind}"><span /></i>
				{item.label}
			</label>
		{/each}
	</div>
	<Canvas
		name="Who is served at a hub"
		{layers}
		{bounds}
		{smallestHome}
		height={heightFor(bounds)}
		usesOsm={plan.uses_osm}
	/>
	{#if deserts.length}
		<div class="legend">
			<ShadeScale title="Share of a tract's customers served:" low="0%" high="100%" />
			<span><i class="swatch" style:background="#d9dde1" /> No customers</span>
		</div>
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
	.key {
		width: 14px;
		height: 14px;
	}
	.deserts {
		border: 1px solid #5f7780;
		background: #aedbb6;
	}
	.streets {
		height: 2px;
		background: #a9b2ba;
	}
	.served,
	.left-out {
		width: 8px;
		height: 8px;
		border-radius: 50%;
	}
	.served {
		background: var(--hub);
	}
	.left-out {
		border: 1.5px solid #c8500a;
	}
</style>
