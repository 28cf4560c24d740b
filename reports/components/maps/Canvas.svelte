<!-- A map with no tiles, so that it needs no network. `layers` are drawn in order, last on top. -->
<script>
	import L from 'leaflet';
	import 'leaflet/dist/leaflet.css';
	import { onMount } from 'svelte';
	import { homeRadius } from '$report/layers.js';

	export let name, layers, bounds;
	export let height = '26rem';
	export let usesOsm = false;
	export let smallestHome = 0;

	let element, map;
	const shown = L.layerGroup();

	onMount(() => {
		map = L.map(element, {
			renderer: L.canvas({ tolerance: 3 }),
			attributionControl: false,
			zoomControl: false,
			scrollWheelZoom: false,
			zoomAnimation: false,
			zoomSnap: 0.1,
			maxZoom: 18
		});
		// The wheel scrolls the page until the reader has clicked the map.
		map.on('click', () => map.scrollWheelZoom.enable());
		map.on('mouseout', () => map.scrollWheelZoom.disable());
		map.on('layeradd', ({ layer }) => resize(layer));
		map.on('zoomend', () => map.eachLayer(resize));
		L.control.scale().addTo(map);
		if (usesOsm) {
			L.control.attribution({ prefix: '© OpenStreetMap contributors' }).addTo(map);
		}
		L.control.zoom({ position: 'bottomright' }).addTo(map);
		return () => {
			shown.clearLayers();
			map.remove();
		};
	});

	function resize(layer) {
		if (layer.options.isHome) layer.setRadius(Math.max(smallestHome, homeRadius(map.getZoom())));
	}

	function frame(bounds) {
		map.fitBounds(bounds, { padding: [28, 28], maxZoom: 16, animate: false });
		shown.addTo(map);
	}

	function draw(layers) {
		shown.clearLayers();
		layers.forEach((layer) => shown.addLayer(layer));
	}

	$: if (map) frame(bounds);
	$: if (map) draw(layers);
</script>

<div bind:this={element} data-map={name} role="group" aria-label={name} style:height />

<style>
	div {
		z-index: 0;
		border: 1px solid var(--line);
		border-radius: 10px;
		background: #f3f5f7;
		font-family: inherit;
	}
</style>
