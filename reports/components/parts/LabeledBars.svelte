<!-- A bar for each row, under its `label`. `parts` names the columns that stack up in it.
     A row may have a `link`, a `note` or its own `color`. -->
<script>
	import { PARTS } from '$report/colors.js';

	export let title, data, parts, format;
	export let colors = PARTS;
	export let longest = undefined; // to share a scale with another chart

	$: columns = Object.keys(parts);
	$: bars = [...data].map((row) => ({
		row,
		total: columns.reduce((sum, column) => sum + row[column], 0)
	}));
	$: scale = longest ?? Math.max(...bars.map((bar) => bar.total));
</script>

<figure data-chart={title}>
	<h3>{title}</h3>
	{#each bars as { row, total }}
		<div class="label">
			{#if row.link}<a href={row.link}>{row.label}</a>{:else}<span>
					{row.label}
					{#if row.note}<span class="note">{row.note}</span>{/if}
				</span>{/if}
			<strong>{format(total)}</strong>
		</div>
		<div class="track">
			{#each columns as column, i}
				<div
					class="bar"
					title="{parts[column]}: {format(row[column])}"
					style:width="{(100 * row[column]) / (scale || 1)}%"
					style:background={row.color ?? colors[i]}
				/>
			{/each}
		</div>
	{/each}
	{#if columns.length > 1}
		<div class="legend">
			{#each columns as column, i}
				<span><i class="swatch" style:background={colors[i]} />{parts[column]}</span>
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
		font-size: var(--chart-text, 0.85rem);
	}
	.label > :first-child {
		min-width: 0;
	}
	.note {
		color: var(--muted);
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
