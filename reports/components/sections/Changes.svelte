<!-- What differs from the previous version of the data. `changes` are the plan's rows. -->
<script>
	import { Column } from '@evidence-dev/core-components';
	import { capitalized, count, distance, number } from '$report/format.js';
	import { only } from '$report/rows.js';
	import ResultTable from '../parts/ResultTable.svelte';
	import Unfilled from '../parts/Unfilled.svelte';

	export let plan, changes;
	export let supermarketsOnly = false;

	const isOfSupermarket = (row) => row.change.includes('supermarket');
	// A supermarket also has a row as a store.
	const supermarkets = new Set([...changes].filter(isOfSupermarket).map((row) => row.store_id));
	const isOther = (row) => !supermarketsOnly && !(row.change.startsWith('store') && supermarkets.has(row.store_id));
	const rows = [...changes].filter((row) => isOfSupermarket(row) || isOther(row));
	const of = (change) => only(rows, 'change', change);
	const customers = (change) => of(change)[0]?.figure_after ?? 0;
	const [newlyNear, newlyFar] = ['gained', 'lost'].map((how) => customers(`customers_${how}_supermarket`));
	const [level] = of('service_level');
	const stores = rows
		.filter((row) => row.store_id != null)
		.sort((a, b) => isOfSupermarket(b) - isOfSupermarket(a))
		.map((row) => ({
			what: capitalized(row.change.replace('_', ' ')),
			store_name: row.store_name,
			address: row.address,
			orders: row.figure_after ?? row.figure_before
		}));
</script>

{#if rows.length || !supermarketsOnly}<h2>What changed</h2>{/if}

{#if rows.length}
	<p id="shift">
		Since the previous version of the data,
		{count(of('supermarket_closed').length, 'supermarket')} closed and {of('supermarket_opened').length}
		opened in or near {plan.county_name}.
		{#if newlyNear || newlyFar}
			{count(newlyFar, 'customer')} lost their only supermarket within {distance(plan.walk_m)}, and
			{number(newlyNear)} gained one.
		{/if}
		{#if !supermarketsOnly}
			Of the other stores, {of('store_opened').length} opened and {of('store_closed').length} closed.
		{/if}
		{#if level?.figure_after != null && level?.figure_before != null}
			The one-day plan gained {count(of('hub_gained').length, 'hub')} and lost {of('hub_lost').length}, and its
			share of customers served went from {number(100 * level.figure_before, 1)}% to {number(100 * level.figure_after, 1)}%.
		{/if}
	</p>
	{#if stores.length}
		<ResultTable name="changes" data={stores} rows={10}>
			<Column id="what" title="Change" />
			<Column id="store_name" title="Store" wrap />
			<Column id="address" title="Address" wrap />
			{#if !supermarketsOnly}<Column id="orders" title="Orders at the hub" fmt="num0" />{/if}
		</ResultTable>
	{/if}
{:else if !supermarketsOnly}
	<Unfilled>
		No change to show. When <code>foodhub run</code> finds newer data for this county, the
		supermarkets, stores and hubs that came and went appear here. To ask what a closure would do, set
		<code>closed_supermarkets</code>.
	</Unfilled>
{/if}
