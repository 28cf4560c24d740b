<!-- Plans side by side. Each is named by `column`, and links to itself. -->
<script>
	import { Column } from '@evidence-dev/core-components';
	import { onItsSide } from '$report/format.js';
	import { addressOf } from '$report/selection.js';
	import ResultTable from '../parts/ResultTable.svelte';

	export let name, plans, column, title;

	const asRow = (plan) => ({
		...plan,
		link: addressOf(plan),
		service_level: onItsSide(plan.service_level, plan.min_reach_share)
	});
</script>

<ResultTable {name} data={plans.map(asRow)}>
	<Column id="link" {title} contentType="link" linkLabel={column} wrap={column === 'scenario'} />
	<Column id="verdict_label" title="Verdict" />
	{#if column === 'county_name'}
		<Column id="households_no_vehicle" title="Desert households without a car" fmt="num0" />
	{/if}
	<Column id="customers" title="Customers" fmt="num0" />
	<Column id="service_level" title="Served" fmt="pct1" />
	<Column id="hubs" title="Hubs" fmt="num0" />
	<Column id="home_usd_per_order" title="An order to the door" fmt="usd2" />
	<Column id="hub_usd_per_order" title="An order to a hub" fmt="usd2" />
	<Column id="saved_usd" title="Saved a day" fmt="usd0" />
</ResultTable>
