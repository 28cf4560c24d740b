<script>
	import { Column } from '@evidence-dev/core-components';
	import ResultTable from '../parts/ResultTable.svelte';

	export let route, time;

	const stops = route.stops.map((stop, n) => ({
		seq: n + 1,
		name: stop.name,
		orders: stop.orders,
		arrives: time(stop.arrive_min),
		wait: stop.start_min - stop.arrive_min,
		window: stop.window.map(time).join('–').replace(/ ([AP]M)(–.*\1)/, '$2')
	}));
</script>

<ResultTable name="stops" data={stops} rows={12}>
	<Column id="seq" title="Stop" fmt="num0" />
	<Column id="name" title={route.mode === 'hub' ? 'Hub' : 'Customer'} wrap={route.mode === 'hub'} />
	{#if route.mode === 'hub'}<Column id="orders" title="Orders" fmt="num0" />{/if}
	<Column id="arrives" title="Arrives" align="right" />
	<Column id="wait" title="Waits (min)" fmt="num0" />
	<Column id="window" title="Window" align="right" />
</ResultTable>
