<!-- The counties compared, ranked and mapped: by `program` if one is given, or else by scenario. -->
<script>
	import { Column } from '@evidence-dev/core-components';
	import { HUB, LEFT_OUT } from '$report/colors.js';
	import { byProgram, byScenario } from '$report/counties.js';
	import { count, dollars, list, total, wholeDollars } from '$report/format.js';
	import { manyBeyondVans } from '$report/words.js';
	import Answer from '../parts/Answer.svelte';
	import StateMap from '../maps/StateMap.svelte';
	import Fetched from '../parts/Fetched.svelte';
	import LabeledBars from '../parts/LabeledBars.svelte';
	import ResultTable from '../parts/ResultTable.svelte';
	import PlanTable from './PlanTable.svelte';

	export let plans, plan;
	export let programs = [];
	export let program = undefined;
	export let isLead = false; // the page's own answer, with no county chosen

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
	const byCost = [...planned].sort((a, b) => a.usd_per_order - b.usd_per_order).slice(0, 10);
	const worthwhile = counties.filter((county) => county.verdict === 'worthwhile');
	const failed = names((county) => county.county_status === 'failed');
	const remote = byBenefit.filter(manyBeyondVans).map((county) => county.county_name);
	const straight = names((county) => county.distances === 'straight-line');
	const stateOf = (county) => county.county_fips.slice(0, 2);
	const neighborsOf = (county) => counties.filter((other) => stateOf(other) === stateOf(county));
	// With no county chosen, the map is of the first state in the ranking that has enough of them.
	const mapped = (isLead && counties.find((county) => neighborsOf(county).length >= MANY)) || plan;
	const [state, inState] = [stateOf(mapped), neighborsOf(mapped)];
</script>

{#if counties.length > 1}
	{#if !isLead}<h2>Counties side by side</h2>{/if}
	<Answer isPlain={!isLead}>
		{#if program && planned.length}
			The need is greatest in {byNeed[0].county_name}, with {count(byNeed[0].in_need, 'household')}. A program
			is possible in {planned.length} of the {counties.length} counties, and an order costs least in
			{byCost[0].county_name}: {dollars(byCost[0].usd_per_order)}.
		{:else if program}
			No program could be planned in any of the {counties.length} counties.
		{:else}
			Hubs are worthwhile in {worthwhile.length} of the {counties.length} counties.
			{#if worthwhile.length}
				There, {count(total(worthwhile, 'hubs'), 'hub')} would take
				{count(total(worthwhile, 'accepted_orders'), 'order')} a day and save
				{wholeDollars(total(worthwhile, 'saved_usd'))} a day on delivering them to the door.
			{/if}
		{/if}
	</Answer>
	{#if failed.length}<p><strong>Failed in the latest run: {list(failed)}.</strong></p>{/if}
	{#if program}
		<ResultTable name="counties" data={counties.map(({ facts, ...row }) => row)} rows={10}>
			<Column id="link" title="County" contentType="link" linkLabel="county_name" />
			<Column id="in_need" title="Households in need" fmt="num0" />
			<Column id="outcome" title="Best option" />
			<Column id="served" title="Open to" fmt="num0" />
			<Column id="orders_per_week" title="Orders a week" fmt="num0" />
			<Column id="usd_per_year" title="A year" fmt="usd0" />
			<Column id="usd_per_order" title="An order" fmt="usd2" />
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
	<h2>{program ? 'The greatest need, and the cheapest orders' : 'Where the need and the benefit are greatest'}</h2>
	<div class="pair">
		{#each [byNeed, program ? byCost : byBenefit] as data, n}
			{@const { title, column, format } = measures[n && program ? 2 : n]}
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
			<StateMap plan={isLead ? {} : plan} {measures} counties={inState} shapes={files.shapes} />
		</Fetched>
	{/if}
{/if}
