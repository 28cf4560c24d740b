<!-- The numbered hubs among the deserts and supermarkets. It shows no home. -->
<script>
	import L from 'leaflet';
	import * as layer from '$report/layers.js';
	import { numbered } from '$report/week.js';
	import Canvas from './Canvas.svelte';
	import DesertScale from './DesertScale.svelte';
	import MapKey from './MapKey.svelte';

	export let plan, files, noun;
	export let height = 'min(30rem, 105vw)';
	export let isForPrint = false;
	export let showsAllDeserts = false; // where homes far from any hub are served too

	const hubs = [...numbered(files.places.hubs).values()];
	const { depots } = files.places;
	const borders = layer.borders(files);
	const deserts = layer.deserts(files, noun);
	const layers = [
		layer.land(files),
		...deserts,
		...layer.roads(files),
		...borders,
		...layer.supermarkets(files),
		...hubs.map((hub) => layer.hubMarker(hub, hubs.length > 40 || innerWidth < 600 ? 17 : 20)),
		...depots.map((depot) => layer.depotMarker(depot))
	];

	// Each hub with a short walk around it. A distant grocer would shrink them to a speck.
	const bounds = L.latLngBounds([]);
	hubs.forEach((hub) => bounds.extend(L.latLng(hub.at).toBounds(1200)));
	if (showsAllDeserts || !hubs.length) (deserts.length ? deserts : [layers[0]]).forEach((area) => bounds.extend(area.getBounds()));
	const near = depots.filter((depot) => bounds.pad(0.5).contains(depot.at));
	near.forEach((depot) => bounds.extend(depot.at));
</script>

<Canvas name="The hubs" {layers} {bounds} {height} {isForPrint} ground={files} usesOsm={plan.uses_osm} />
<div class="legend">
	{#if hubs.length}<span><MapKey kind="hub" /> Pickup hub</span>{/if}
	{#if depots.length}
		<span><MapKey kind="depot" /> Grocer where vans load{near.length ? '' : ' (beyond this view)'}</span>
	{/if}
	<span><MapKey kind="supermarket" /> Supermarket</span>
	{#if borders.length}<span><MapKey kind="districts" /> District</span>{/if}
	<DesertScale {noun} />
</div>
