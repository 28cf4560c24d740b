<!-- The cost of an order against the orders a week. Demand is a guess, so its axis is logarithmic. -->
<script>
	import { WAY_COLORS } from '$report/colors.js';
	import { dollars, number, setting, wholeDollars } from '$report/format.js';
	import { hasPlan, OPTIONS, shownOption, wholeOrders } from '$report/program.js';
	import { last } from '$report/rows.js';

	export let program, demand;
	export let height = 300;

	// Baltimore's Virtual Supermarket took 8,200 orders in six years.
	const REAL_ORDERS_PER_WEEK = 26;
	const [LEFT, RIGHT, TOP, BOTTOM] = [44, 14, 54, 38];

	const own = shownOption(program);
	const hasRetailer = hasPlan(program) ? program.has_retailer : demand.some((row) => row.cheapest_mode === 'retailer');
	const lines = [
		{ column: 'usd_per_order', label: OPTIONS[own], color: WAY_COLORS.plan },
		...['door', 'retailer']
			.filter((mode) => mode !== own && (mode !== 'retailer' || hasRetailer))
			.map((mode) => ({ column: `${mode}_usd_per_order`, label: OPTIONS[mode], color: WAY_COLORS[mode], dash: '6 4' }))
	]
		.map((line) => ({ ...line, rows: demand.filter((row) => row[line.column] != null) }))
		.filter((line) => line.rows.length);
	const breakEven = program.break_even_orders_per_week;
	const marks = [
		['Assumed here', demand.find((row) => row.demand_multiple === 1)?.orders_per_week],
		// At the first row, it says only that the plan is cheapest throughout.
		['Break-even', breakEven > demand[0].orders_per_week && breakEven],
		["Baltimore's program", REAL_ORDERS_PER_WEEK]
	].filter(([, orders]) => orders > 0);

	const volumes = [...demand.map((row) => row.orders_per_week), ...marks.map(([, orders]) => orders)];
	const [least, most] = [Math.min(...volumes) / 1.15, Math.max(...volumes) * 1.15];
	const roundNumbers = [-2, -1, 0, 1, 2, 3, 4, 5].flatMap((power) => [1, 2, 5].map((n) => n * 10 ** power));
	const topUsd = Math.max(...lines.flatMap(({ rows, column }) => rows.map((row) => row[column])));
	const step = roundNumbers.find((usd) => usd >= 1 && topUsd / usd <= 5) ?? last(roundNumbers);
	const levels = Array.from({ length: Math.max(1, Math.ceil(topUsd / step)) + 1 }, (_, n) => n * step);
	const ticks = roundNumbers.filter((orders) => orders >= Math.max(least, 1) && orders <= most);

	let measured;
	$: width = measured || 640;
	$: x = (orders) => LEFT + ((width - LEFT - RIGHT) * Math.log(orders / least)) / Math.log(most / least);
	const y = (usd) => height - BOTTOM - ((height - TOP - BOTTOM) * usd) / last(levels);
	// Each name has a row of its own, and points to the side that has room.
	$: placed = marks
		.sort((a, b) => a[1] - b[1])
		.map(([label, orders], n) => ({ label, orders, isLeftward: x(orders) > width - 160, top: 4 + 14 * n }));
</script>

<figure data-chart="Cost against demand" bind:clientWidth={measured}>
	<h3>The cost of an order, by demand</h3>
	<svg viewBox="0 0 {width} {height}" role="img" aria-label="The cost of an order, by the orders a week">
		{#each levels as usd}
			<line x1={LEFT} x2={width - RIGHT} y1={y(usd)} y2={y(usd)} class="grid" />
			<text x={LEFT - 6} y={y(usd) + 4} text-anchor="end">{wholeDollars(usd)}</text>
		{/each}
		{#each ticks as orders}
			<text x={x(orders)} y={height - BOTTOM + 16} text-anchor="middle">{setting(orders)}</text>
		{/each}
		<text x={(LEFT + width) / 2} y={height - 4} text-anchor="middle">Orders a week</text>
		{#each placed as { orders, top }}
			<line x1={x(orders)} x2={x(orders)} y1={top} y2={y(0)} class="mark-line" />
		{/each}
		{#each placed as { label, orders, isLeftward, top }}
			<text class="mark-name" x={x(orders) + (isLeftward ? -5 : 5)} y={top + 9} text-anchor={isLeftward ? 'end' : 'start'}>
				{label}: {number(wholeOrders(orders))}
			</text>
		{/each}
		{#each [...lines].reverse() as { rows, column, color, dash, label }}
			<polyline
				class="bar"
				points={rows.map((row) => `${x(row.orders_per_week)},${y(row[column])}`).join(' ')}
				stroke={color}
				stroke-width={dash ? 2 : 3}
				stroke-dasharray={dash}
			/>
			{#each rows as row}
				<circle cx={x(row.orders_per_week)} cy={y(row[column])} r="3.5" fill={color}>
					<title>{label}: {dollars(row[column])} an order</title>
				</circle>
			{/each}
		{/each}
	</svg>
	<div class="legend">
		{#each lines as { label, color }}<span><i class="swatch" style:background={color} />{label}</span>{/each}
	</div>
</figure>

<style>
	svg {
		width: 100%;
		overflow: visible;
	}
	text {
		fill: var(--muted);
		font-size: 12px;
	}
	.mark-name {
		fill: var(--ink);
		font-weight: 600;
		paint-order: stroke;
		stroke: #fff;
		stroke-width: 4px;
	}
	.grid {
		stroke: var(--line);
	}
	.mark-line {
		stroke: var(--muted);
		stroke-dasharray: 2 3;
	}
	polyline {
		fill: none;
		stroke-linejoin: round;
	}
</style>
