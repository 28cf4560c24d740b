<!-- Bars or lines of column `y` against column `x`, with one color for each value of `series`. -->
<script>
	import { ECharts } from '@evidence-dev/core-components';
	import { SERIES } from '$report/colors.js';
	import { tooltip } from '$report/tooltip.js';

	export let title, data, x, y, xTitle, format;
	export let series = undefined;
	export let type = 'bar';
	export let max = undefined;
	export let colors = SERIES;

	const text = { color: '#55626e', fontSize: 12 };

	$: rows = [...data].filter((row) => row[y] != null);
	$: steps = [...new Set(rows.map((row) => row[x]))];
	$: names = [...new Set(rows.map((row) => row[series]))];
	$: config = {
		animation: false,
		color: colors,
		grid: { left: 4, right: 12, top: 12, bottom: 32, containLabel: true },
		xAxis: {
			type: 'category',
			data: steps.map(String),
			name: xTitle,
			nameLocation: 'middle',
			nameGap: 30,
			nameTextStyle: text,
			axisLabel: { ...text, hideOverlap: true }
		},
		yAxis: { type: 'value', max, axisLabel: { ...text, formatter: (value) => format(value) } },
		tooltip: {
			trigger: 'axis',
			confine: true,
			formatter: (points) =>
				tooltip(
					`${xTitle}: ${points[0].name}`,
					...points.map((point) => `${point.seriesName}: ${format(point.value)}`)
				)
		},
		series: names.map((name) => {
			const values = new Map(rows.filter((r) => r[series] === name).map((r) => [r[x], r[y]]));
			return {
				type,
				name: name ?? title,
				data: steps.map((step) => values.get(step) ?? null),
				barMaxWidth: 44,
				barGap: '8%',
				symbolSize: 6
			};
		})
	};
</script>

{#if rows.length}
	<figure data-chart={title}>
		<h3>{title}</h3>
		{#if series}
			<div class="legend">
				{#each names as name, i}
					<span><i class="swatch" style:background={colors[i % colors.length]} />{name}</span>
				{/each}
			</div>
		{/if}
		<ECharts {config} data={rows} renderer="svg" height="240px" printEchartsConfig={false} />
	</figure>
{/if}

<style>
	figure {
		max-width: 48rem;
		margin-bottom: 1.25rem;
	}
</style>
