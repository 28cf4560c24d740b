<!-- Who has no supermarket, and what the program does for them; without one, the scenario. -->
<script>
	import { HUB, OTHER } from '$report/colors.js';
	import { count, number, percent, walk } from '$report/format.js';
	import { areasOf, mainKind, walkBands, walkTime } from '$report/need.js';
	import { hasWeek, whoIsInNeed, whyNoWeek } from '$report/program.js';
	import AccessMap from '../maps/AccessMap.svelte';
	import Answer from '../parts/Answer.svelte';
	import LabeledBars from '../parts/LabeledBars.svelte';
	import AreaTable from './AreaTable.svelte';
	import Uneven from './Uneven.svelte';

	export let plan, program, files;

	const need = files.needs;
	const it = program ? 'program' : 'scenario';
	const isPlanned = !program || hasWeek(program);
	const bands = walkBands(need);
	const longest = Math.max(...bands.flatMap((band) => [band.before, band.after]));
</script>

<Answer>
	{#if program?.customers_in_need}
		{whoIsInNeed(plan, program)}
	{:else}
		{count(need.in_need, 'customer has', 'customers have')} no supermarket within
		{walk((program ?? plan).walk_m)}.
	{/if}
	{#if !isPlanned && need.in_need}
		<strong>The program could not be planned.</strong>
		{whyNoWeek(plan, program)}
	{:else if need.served}
		The {it} serves {number(need.served)} of them ({percent(need.served / need.in_need)}), whose typical
		walk to food goes from {walkTime(need.median_before_min)} to {walkTime(need.median_after_min)} each
		way.
	{:else if need.in_need}
		The {it} serves none of them.
	{/if}
</Answer>

<Uneven {need} />

{#if need.in_need}
	<h2>By {mainKind(need)}</h2>
	<AreaTable {need} kind={mainKind(need)} {isPlanned} />
{/if}

<h2>On the map</h2>
<AccessMap {plan} {files} {isPlanned} noun={program ? 'customers in need' : 'customers'} />

{#if need.in_need}
	<h2>The walk to food</h2>
	<p>
		All {count(need.in_need, 'customer')} in need, by the walk to the nearest supermarket or their hub,
		one way at 3 mph.
	</p>
	<div class="pair">
		<LabeledBars title="Today" data={bands} parts={{ before: 'Customers' }} format={number} colors={[OTHER]} {longest} />
		{#if isPlanned}
			<LabeledBars title="With the {it}" data={bands} parts={{ after: 'Customers' }} format={number} colors={[HUB]} {longest} />
		{/if}
	</div>
{/if}

{#if isPlanned && need.reasons.length}
	<h2>Why the rest are not served</h2>
	<div data-table="reasons" style:max-width="48rem">
		<table class="plain">
			<thead><tr><th>Reason, and what would help</th><th class="n">Customers</th></tr></thead>
			<tbody>
				{#each need.reasons as { reason, remedy, customers }}
					<tr>
						<td>{reason}<div class="small">{remedy ?? ''}</div></td>
						<td class="n">{number(customers)}</td>
					</tr>
				{/each}
			</tbody>
		</table>
	</div>
{/if}

{#if areasOf(need, 'district').length}
	<h2>By tract</h2>
	<AreaTable {need} kind="tract" rows={8} {isPlanned} />
{/if}
