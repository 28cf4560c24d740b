<script context="module">
	import { writable } from 'svelte/store';

	const shadedBy = writable(0); // outlives the map, which choosing a county draws anew
</script>

<script>
	import L from 'leaflet';
	import { goto } from '$app/navigation';
	import { SHADES } from '$report/colors.js';
	import { area } from '$report/layers.js';
	import Canvas from './Canvas.svelte';
	import ShadeScale from './ShadeScale.svelte';

	export let plan, counties, shapes, measures;

	$: measure = measures[$shadedBy];

	const shapeOf = new Map(shapes.map((row) => [row.county_fips, row.shape]));
	const drawn = counties.filter((county) => shapeOf.has(county.county_fips));
	const bounds = L.geoJSON([...shapeOf.values()]).getBounds();

	// By rank, since one large county would leave all the others in the palest shade.
	$: values = drawn.map((row) => row[measure.column]).filter((value) => value > 0);
	$: shade = (value) => {
		const lower = values.filter((other) => other < value).length;
		return value > 0 ? SHADES[Math.round((4 * lower) / Math.max(1, values.length - 1))] : '#fff';
	};
	$: layers = [...drawn]
		.sort((a, b) => (a.plan_id === plan.plan_id) - (b.plan_id === plan.plan_id))
		.map((county) => {
			const edge = county.plan_id === plan.plan_id ? { color: '#111', weight: 2 } : {};
			const fill = { fillColor: shade(county[measure.column]), fillOpacity: 1 };
			return area(
				shapeOf.get(county.county_fips),
				{ color: '#8a98a3', weight: 0.7, ...fill, ...edge },
				[county.county_name, ...county.facts]
			).on('click', () => setTimeout(() => goto(county.link)));
		});
</script>

<label class="field">
	Shade the state's counties by
	<select bind:value={$shadedBy}>
		{#each measures as option, index}<option value={index}>{option.title}</option>{/each}
	</select>
</label>
<Canvas name="The state's counties" {layers} {bounds} height="min(32rem, 70vh)" />
<div class="legend">
	{#if values.length}
		<ShadeScale
			title="In rank order:"
			low={measure.format(Math.min(...values))}
			high={measure.format(Math.max(...values))}
		/>
	{/if}
	<span>White is none. Click a county to select it.</span>
</div>

<style>
	label {
		width: fit-content;
		max-width: 100%;
		margin: 1rem 0 0.6rem;
	}
</style>
