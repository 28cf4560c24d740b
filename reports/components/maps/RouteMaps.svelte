<!-- Each mode's routes side by side, then one route with its stops. -->
<script>
	import { decode } from '@mapbox/polyline';
	import L from 'leaflet';
	import { page } from '$app/stores';
	import { keepInAddress } from '$report/address.js';
	import { INK, MODES } from '$report/colors.js';
	import { clock, count, number } from '$report/format.js';
	import { backdrop, depotMarker, dot, marker } from '$report/layers.js';
	import { tooltip } from '$report/tooltip.js';
	import RouteStops from '../sections/RouteStops.svelte';
	import Canvas from './Canvas.svelte';

	export let plan, modes, files;

	const time = (minute) => clock(minute, plan.day_start);

	const streetNames = files.streetNames.filter((street) => street.is_major);
	const mainRoads = { ...files, minorStreets: null, streetNames };

	const groups = modes.map((mode) => {
		const { label, color } = MODES[mode];
		const routes = files[mode].map((route, n) => ({
			...route,
			id: `${mode}-${n + 1}`,
			mode,
			color,
			path: decode(route.polyline),
			title: `${label}, route ${n + 1}: ${count(route.orders, 'order')}`
		}));
		const lines = routes.map((route) =>
			L.polyline(route.path, { color: color, weight: 1.8, opacity: 0.55 })
				.bindTooltip(() => tooltip(route.title, `From ${route.depot.name}`), { sticky: true })
				.on('click', () => keepInAddress({ route: route.id }))
		);
		const style = {
			stroke: false,
			fillColor: INK,
			fillOpacity: 0.55,
			...(mode === 'hub' && { radius: 3.5 })
		};
		const stops = routes.flatMap((route) => route.stops.map((stop) => dot(stop.at, style)));
		const depots = new Map(routes.map(({ depot }) => [String(depot.at), depot]));
		const layers = [
			backdrop(mainRoads),
			...lines,
			...stops,
			...[...depots.values()].map((depot) => depotMarker(depot))
		];
		return { mode, label, routes, layers };
	});
	const bounds = L.latLngBounds(groups.flatMap(({ routes }) => routes.flatMap((r) => r.path)));

	const allRoutes = groups.flatMap(({ routes }) => routes);
	$: routeId = $page.url.searchParams.get('route');
	$: chosen = allRoutes.find(({ id }) => id === routeId) ?? allRoutes[0];
	let showsWholeTrip = false;
	$: view =
		showsWholeTrip || chosen.stops.length < 4 ? chosen.path : chosen.stops.map((stop) => stop.at);
	const detailed = backdrop(files);
	$: chosenLayers = [
		detailed,
		L.polyline(chosen.path, { color: chosen.color, weight: 3.5, interactive: false }),
		...chosen.stops.map((stop, n) =>
			marker(stop.at, 'stop', 19, [stop.name, `Arrives at ${time(stop.arrive_min)}`], number(n + 1))
		),
		depotMarker(chosen.depot)
	];
</script>

<div class="pair">
	{#each groups as { label, routes, layers }}
		<div>
			<h3>{label}: {count(routes.length, 'route')}</h3>
			<Canvas name={label} {layers} {bounds} ground={mainRoads} usesOsm={plan.uses_osm} />
		</div>
	{/each}
</div>
<p class="small">
	Dots are stops, G marks the grocer or depot where vans load, and food deserts are tinted. A line is darker where more vans
	share it. Click a route to see its stops below.
</p>

<h2>One route, stop by stop</h2>
<label class="field">
	Route
	<select id="route" value={chosen.id} on:change={(event) => keepInAddress({ route: event.target.value })}>
		{#each groups as { label, routes }}
			<optgroup {label}>
				{#each routes as route}<option value={route.id}>{route.title}</option>{/each}
			</optgroup>
		{/each}
	</select>
</label>
<p>
	The van leaves {chosen.depot.name} at {time(chosen.depart_min)} and is back at
	{time(chosen.return_min)}, after {number(chosen.drive_miles, 1)} miles. It spends
	{number(chosen.drive_min)} min driving, {number(chosen.wait_min)} min waiting and
	{number(chosen.service_min)} min handing over.
</p>
<div class="pair">
	<div>
		<Canvas
			name="One route"
			layers={chosenLayers}
			bounds={L.latLngBounds(view)}
			ground={files}
			height="28rem"
			usesOsm={plan.uses_osm}
		/>
		{#if chosen.stops.length >= 4}
			<div class="legend">
				<label
					><input type="checkbox" bind:checked={showsWholeTrip} /> Show the whole trip from the depot</label
				>
			</div>
		{/if}
	</div>
	{#key chosen}<RouteStops route={chosen} {time} />{/key}
</div>

<style>
	.field {
		width: fit-content;
		max-width: 100%;
		margin-bottom: 0.75rem;
	}
	.pair {
		column-gap: 1.25rem;
	}
</style>
