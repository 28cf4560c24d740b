<!-- Who has no supermarket, and what the program does for them; without one, the scenario. -->
<script>
	import { HUB, OTHER, WAY_COLORS } from '$report/colors.js';
	import { count, number, percent, walk } from '$report/format.js';
	import { areasOf, mainKind, walkBands, walkSaved } from '$report/need.js';
	import { hasPlan, OPTIONS, whomItServes, whyNoWeek } from '$report/program.js';
	import AccessMap from '../maps/AccessMap.svelte';
	import Answer from '../parts/Answer.svelte';
	import LabeledBars from '../parts/LabeledBars.svelte';
	import AreaTable from './AreaTable.svelte';
	import Notices from './Notices.svelte';

	export let plan, program, files;

	const need = files.needs;
	const it = program ? 'program' : 'scenario';
	const isPlanned = !program || hasPlan(program);
	const noun = program ? 'household' : 'customer';
	const ways = (program?.ways_used ?? []).map((way) => ({
		label: OPTIONS[way],
		served: program.served_by[way] * program.households_each,
		color: WAY_COLORS[way]
	}));
	const bands = walkBands(need);
	const longest = Math.max(...bands.flatMap((band) => [band.before, band.after]));
</script>

<Answer>
	{#if program?.customers_in_need}
		{program.words.need}
	{:else}
		{count(need.in_need, 'customer has', 'customers have')} no supermarket within
		{walk((program ?? plan).walk_m)}.
	{/if}
	{#if !isPlanned && need.in_need}
		<strong>The program could not be planned.</strong>
	{:else if need.served}
		The {it} {program ? 'is open to' : 'serves'}
		{#if need.served === need.in_need}them all.{:else}{number(need.served)} of them ({percent(need.served / need.in_need)}).{/if}
		{walkSaved(need)}
	{:else if need.in_need}
		The {it} serves none of them.
	{/if}
</Answer>

{#if !isPlanned && need.in_need}<p id="why">{whyNoWeek(plan, program)}</p>{/if}
{#if program && isPlanned && whomItServes(program)}<p id="rules">{whomItServes(program)}</p>{/if}

{#if program}<Notices {program} kinds={['floor_not_met', 'uneven', 'uneven_reach']} />{/if}

{#if ways.length > 1}
	<LabeledBars title="Households, by how their orders come" data={ways} parts={{ served: 'Households' }} format={number} />
{/if}

{#if need.in_need}
	<h2>By {mainKind(need)}</h2>
	<AreaTable {need} kind={mainKind(need)} {isPlanned} />
{/if}

<h2>On the map</h2>
<AccessMap {plan} {files} {isPlanned} noun={program ? 'households in need' : 'customers'} householdsEach={need.households_each} />

{#if need.in_need}
	<h2>The walk to food</h2>
	<p>
		All {count(need.in_need, noun)} in need, by the walk to the nearest supermarket or their hub, one
		way at 3 mph. {#if need.delivered}Delivery to the door counts as no walk.{/if}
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
			<thead><tr><th>Reason, and what would help</th><th class="n">{program ? 'Households' : 'Customers'}</th></tr></thead>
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
