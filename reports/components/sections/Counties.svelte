<script>
	import { HUB, LEFT_OUT } from '$report/colours.js';
	import { count, list, number, total, wholeDollars } from '$report/format.js';
	import { addressOf, sideBySide } from '$report/selection.js';
	import { manyBeyondVans } from '$report/words.js';
	import StateMap from '../maps/StateMap.svelte';
	import Fetched from '../parts/Fetched.svelte';
	import LabelledBars from '../parts/LabelledBars.svelte';
	import PlanTable from './PlanTable.svelte';

	export let plans, plan;

	const MANY = 3;
	const counties = sideBySide(plans, plan.scenario)
		.map((county) => ({ ...county, label: county.county_name, link: addressOf(county) }))
		.sort((a, b) => b.households_no_vehicle - a.households_no_vehicle);
	const top = (column) =>
		counties
			.filter((county) => county[column] > 0)
			.sort((a, b) => b[column] - a[column])
			.slice(0, 10);
	const names = (test) => counties.filter(test).map((county) => county.county_name);

	const [byNeed, byBenefit] = [top('households_no_vehicle'), top('saved_usd')];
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
		Hubs are worthwhile in {number(worthwhile.length)} of the {counties.length} counties.
		{#if worthwhile.length}
			There, {count(total(worthwhile, 'hubs'), 'hub')} would take
			{count(total(worthwhile, 'accepted_orders'), 'order')} a day and save
			{wholeDollars(total(worthwhile, 'saved_usd'))} a day on delivering them to the door.
		{/if}
		{#if failed.length}<strong>Failed in the latest run: {list(failed)}.</strong>{/if}
	</p>
	<PlanTable name="counties" plans={counties} column="county_name" title="County" />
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
		<LabelledBars
			title="Need: households without a car in food deserts"
			data={byNeed}
			parts={{ households_no_vehicle: 'Households' }}
			format={number}
			colours={[LEFT_OUT]}
		/>
		{#if byBenefit.length}
			<LabelledBars
				title="Benefit: dollars that hubs save each day"
				data={byBenefit}
				parts={{ saved_usd: 'Saved' }}
				format={wholeDollars}
				colours={[HUB]}
			/>
		{/if}
	</div>
	{#if byBenefit.some((county) => county.verdict !== 'worthwhile')}
		<p class="small">
			A county can rank high for benefit and still have too few in reach: the saving is on the
			orders that hubs do take.
		</p>
	{/if}
	{#if remote.length}
		<p class="small" id="remote">
			<strong>Take care with {list(remote)}.</strong> A tenth or more of the customers there are beyond
			a van's range. Near its limit a van serves only a home or two on each long trip, which can swell
			the saving. Try a longer day (horizon_min) or a nearer depot.
		</p>
	{/if}
	{#if inState.length >= MANY}
		<Fetched names={[`counties/${state}`]} let:files>
			<StateMap {plan} counties={inState} shapes={files[0]} />
		</Fetched>
	{/if}
{/if}
