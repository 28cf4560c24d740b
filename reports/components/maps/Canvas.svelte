<!-- A map with no tiles, so that it needs no network. `layers` are drawn in order, last on top. -->
<script>
	import L from 'leaflet';
	import 'leaflet/dist/leaflet.css';
	import { onMount } from 'svelte';
	import { placeLabels, namedLines } from '$report/labels.js';
	import { districtName } from '$report/need.js';
	import '$report/maps.css';
	import { homeRadius } from '$report/layers.js';

	export let name, layers, bounds;
	export let height = '26rem';
	export let usesOsm = false;
	export let smallestHome = 0;
	export let ground = undefined; // the county's files, for the names of its districts and streets
	export let isForPrint = false;

	const streets = namedLines(ground?.streetNames ?? []);
	const districts = (ground?.landmarks.districts ?? []).map(({ name, at }) => ({
		name: districtName(name),
		at
	}));

	let element, map, names;
	const shown = L.layerGroup();

	onMount(() => {
		map = L.map(element, {
			// A canvas is quicker, but prints blurred and is redrawn too late for the printer.
			renderer: isForPrint ? L.svg() : L.canvas({ tolerance: 3 }),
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
		map.on('moveend', label);
		names = map.createPane('names');
		L.control.scale({ metric: false }).addTo(map);
		if (usesOsm) {
			L.control.attribution({ prefix: '© OpenStreetMap contributors' }).addTo(map);
		}
		L.control.zoom({ position: 'bottomright' }).addTo(map);
		const printing = matchMedia('print');
		const refit = () => {
			map.invalidateSize({ animate: false });
			frame(bounds);
		};
		printing.addEventListener('change', refit);
		document.fonts.ready.then(() => element && label());
		return () => {
			printing.removeEventListener('change', refit);
			shown.clearLayers();
			map.remove();
		};
	});

	const label = () => placeLabels(map, names, districts, streets);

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
		label();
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
