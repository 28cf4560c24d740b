<!-- The counties compared, ranked and mapped: by `program` if one is given, or else by scenario. -->
<script>
	import { Column } from '@evidence-dev/core-components';
	import { HUB, LEFT_OUT } from '$report/colors.js';
	import { byProgram, byScenario } from '$report/counties.js';
	import { count, list, total, wholeDollars } from '$report/format.js';
	import { manyBeyondVans } from '$report/words.js';
	import StateMap from '../maps/StateMap.svelte';
	import Fetched from '../parts/Fetched.svelte';
	import LabeledBars from '../parts/LabeledBars.svelte';
	import ResultTable from '../parts/ResultTable.svelte';
	import PlanTable from './PlanTable.svelte';

	export let plans, plan;
	export let programs = [];
	export let program = undefined;

	const MANY = 3;
	const { counties, measures } = program ? byProgram(plans, plan, programs, program) : byScenario(plans, plan);
	const top = ({ column }) =>
		counties
			.filter((county) => county[column] > 0)
			.sort((a, b) => b[column] - a[column])
			.slice(0, 10);
	const names = (test) => counties.filter(test).map((county) => county.county_name);

	const [byNeed, byBenefit] = measures.map(top);
	const planned = counties.filter((county) => county.served);
	const worthwhile = counties.filter((county) => county.verdict === 'worthwhile');
	const failed = names((county) => county.county_status === 'failed');
	const remote = byBenefit.filter(manyBeyondVans).map((county) => county.county_name);
	const straight = names((county) => county.distances === 'straight-line');
	const state = plan.county_fips.slice(0, 2);
	const inState = counties.filter((county) => county.county_fips.startsWith(state));
</script>

{#if counties.length > 1}
	<h2>Counties side by side</h2>
	<p>
		{#if program}
			A week of deliveries is planned in {planned.length} of the {counties.length} counties.
			{#if planned.length}
				Each with its own vans and staff, they would serve {count(total(planned, 'served'), 'customer')}
				for {wholeDollars(total(planned, 'usd_per_year'))} a year.
			{/if}
		{:else}
			Hubs are worthwhile in {worthwhile.length} of the {counties.length} counties.
			{#if worthwhile.length}
				There, {count(total(worthwhile, 'hubs'), 'hub')} would take
				{count(total(worthwhile, 'accepted_orders'), 'order')} a day and save
				{wholeDollars(total(worthwhile, 'saved_usd'))} a day on delivering them to the door.
			{/if}
		{/if}
		{#if failed.length}<strong>Failed in the latest run: {list(failed)}.</strong>{/if}
	</p>
	{#if program}
		<ResultTable name="counties" data={counties.map(({ facts, ...row }) => row)} rows={10}>
			<Column id="link" title="County" contentType="link" linkLabel="county_name" />
			<Column id="in_need" title="Households in need" fmt="num0" />
			<Column id="served" title="Customers served" fmt="num0" />
			<Column id="stores" title="Hubs" fmt="num0" />
			<Column id="usd_per_year" title="A year" fmt="usd0" />
			<Column id="usd_per_order" title="An order" fmt="usd2" />
			<Column id="outcome" title="Cheapest way" />
			<Column id="door_alone_served" title="Door delivery could serve" fmt="num0" />
		</ResultTable>
	{:else}
		<PlanTable name="counties" plans={counties.map(({ facts, ...row }) => row)} column="county_name" title="County" />
	{/if}
	{#if straight.length}
		<p class="small">
			Distances are estimated from straight lines in
			{#if straight.length === counties.length}all these counties.
			{:else}{straight.length > 5 ? `${straight.length} of these counties` : list(straight)}.{/if}
		</p>
	{/if}
{/if}

{#if counties.length >= MANY && byNeed.length}
	<h2>Where the need and the benefit are greatest</h2>
	<div class="pair">
		{#each [byNeed, byBenefit] as data, n}
			{@const { title, column, format } = measures[n]}
			{#if data.length}
				<LabeledBars {title} {data} {format} parts={{ [column]: title }} colors={[n ? HUB : LEFT_OUT]} />
			{/if}
		{/each}
	</div>
	{#if !program && byBenefit.some((county) => county.verdict !== 'worthwhile')}
		<p class="small">
			A county can rank high for benefit and still have too few in reach: the saving is on the
			orders that hubs do take.
		</p>
	{/if}
	{#if !program && remote.length}
		<p class="small" id="remote">
			<strong>Take care with {list(remote)}.</strong> A tenth or more of the customers there are beyond
			a van's range. Near its limit a van serves only a home or two on each long trip, which can swell
			the saving. Try a longer day (horizon_min) or a nearer depot.
		</p>
	{/if}
	{#if inState.length >= MANY}
		<Fetched names={{ shapes: `counties/${state}` }} let:files>
			<StateMap {plan} {measures} counties={inState} shapes={files.shapes} />
		</Fetched>
	{/if}
{/if}
