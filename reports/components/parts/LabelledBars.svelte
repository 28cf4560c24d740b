<!-- A bar for each row, under its `label`. `parts` names the columns that stack up in it. -->
<script>
	import { PARTS } from '$report/colours.js';

	export let title, data, parts, format;
	export let colours = PARTS;

	$: columns = Object.keys(parts);
	$: bars = [...data].map((row) => ({
		row,
		total: columns.reduce((sum, column) => sum + row[column], 0)
	}));
	$: longest = Math.max(...bars.map((bar) => bar.total));
</script>

<figure data-chart={title}>
	<h3>{title}</h3>
	{#each bars as { row, total }}
		<div class="label">
			{#if row.link}<a href={row.link}>{row.label}</a>{:else}<span>{row.label}</span>{/if}
			<strong>{format(total)}</strong>
		</div>
		<div class="track">
			{#each columns as column, i}
				<div
					class="bar"
					title="{parts[column]}: {format(row[column])}"
					style:width="{(100 * row[column]) / (longest || 1)}%"
					style:background={colours[i]}
				/>
			{/each}
		</div>
	{/each}
	{#if columns.length > 1}
		<div class="legend">
			{#each columns as column, i}
				<span><i class="swatch" style:background={colours[i]} />{parts[column]}</span>
			{/each}
		</div>
	{/if}
</figure>

<style>
	figure {
		max-width: 48rem;
		margin-bottom: 1.25rem;
	}
	.label {
		display: flex;
		justify-content: space-between;
		gap: 1rem;
		margin-top: 0.45rem;
		font-size: 0.85rem;
	}
	.label > :first-child {
		min-width: 0;
	}
	a:hover {
		text-decoration: underline;
	}
	.track {
		display: flex;
		overflow: hidden;
		height: 0.9rem;
		margin-top: 0.15rem;
		border-radius: 3px;
		background: var(--wash);
	}
</style>
