<!-- Two to four Letter pages for a funder. Nothing here reads a home's location. -->
<script>
	import { assumptions } from '$report/assumptions.js';
	import { budgetAt } from '$report/budget.js';
	import { count } from '$report/format.js';
	import { mainKind, walkTime } from '$report/need.js';
	import * as words from '$report/program.js';
	import { distinct, only } from '$report/rows.js';
	import { desertCount, desertRule } from '$report/words.js';
	import '$report/brief.css';
	import HubMap from '../maps/HubMap.svelte';
	import AreaTable from '../program/AreaTable.svelte';
	import BudgetTable from '../program/BudgetTable.svelte';
	import ProgramLead from '../program/ProgramLead.svelte';
	import ThreeWays from '../program/ThreeWays.svelte';
	import Uneven from '../program/Uneven.svelte';
	import Flags from './Flags.svelte';
	import Stores from './Stores.svelte';

	export let plan, program, files, sources;

	const need = files.needs;
	const modes = budgetAt(files.budgets.lines, program);
	const dated = [...sources].map((row) => ({ ...row, set: [row.source, row.edition, row.first_seen].join() }));
	const datasets = distinct(dated, 'set').map((set) => only(dated, 'set', set));
	const named = (rows) => (rows.length > 4 ? count(rows.length, 'file') : distinct(rows, 'file').join(', '));
</script>

<article class="brief">
	<button class="action" on:click={() => print()}>Print, or save as PDF</button>
	<p class="small kicker">
		A proposal: {program.program}. {plan.written_on}.
		{#if plan.is_synthetic}This county is made up.{/if}
		{#if plan.has_simulated_customers}Customers are simulated, and costs are estimates.{:else}Costs are estimates.{/if}
		{#if plan.distances === 'straight-line'}Distances are from straight lines.{/if}
		{#each plan.caveats as caveat}{caveat}. {/each}
	</p>
	<h1>Groceries within a walk: {plan.county_name}</h1>
	<ProgramLead {plan} {program} />
	<HubMap {plan} {files} noun="customers in need" height="min(3.7in, 100vw)" isForPrint />

	<h2>The need</h2>
	<p>
		The county has {count(plan.desert_tracts, 'food desert')}: low-income census tracts where, by
		{desertCount(plan)}, many live {desertRule(plan)}. Customers order from a grocer, and a van takes the orders to a small store or other site
		near home, called a hub. For those served, the typical walk to food goes from
		{walkTime(need.median_before_min)} to {walkTime(need.median_after_min)} each way.
	</p>
	<Uneven {need} />
	<AreaTable {need} kind={mainKind(need)} rows={8} />

	<h2>The stores and the schedule</h2>
	<Stores {plan} {files} />

	<section class="sides">
		<div>
			<h2>The budget</h2>
			<BudgetTable budget={modes[0]} />
			<p class="small">{words.budgetNotes(program)}</p>
		</div>
		<div>
			<h2>The alternatives</h2>
			<ThreeWays {modes} />
			<p>
				Door delivery to the same customers takes {words.vans(program.door_vans)}.
				{#if !words.doorServesMore(program)}{words.doorAlone(program)}{/if} We do not know whether a retailer delivers here.
			</p>
		</div>
	</section>

	<h2>How sure this is</h2>
	<p>{words.howSure(program)} {words.howGood(program)} {words.demand(plan, program)}</p>
	<div class="scroll" data-table="assumptions">
		<table class="plain fine">
			<thead><tr><th>Assumption</th><th>Value</th><th>Plausible</th><th>Source</th></tr></thead>
			<tbody>
				{#each assumptions(files.budgets.assumptions) as { what, value, range, basis }}
					<tr><td class="what">{what}</td><td class="whole">{value}</td><td class="whole">{range}</td><td>{basis}</td></tr>
				{/each}
			</tbody>
		</table>
	</div>

	<h2>The food desert tracts</h2>
	<Flags {plan} tracts={files.tracts} />

	<h2>The data</h2>
	<div class="scroll" data-table="sources">
		<table class="plain fine">
			<thead><tr><th>Data</th><th>From</th><th>File</th><th>Edition</th><th>First read</th></tr></thead>
			<tbody>
				{#each datasets as rows}
					{@const [row] = rows}
					<tr>
						<td>{row.source}</td>
						<td>{row.credit}</td>
						<td class="file">{named(rows)}</td>
						<td>{row.edition ?? 'not stated'}</td>
						<td class="whole">{row.first_seen}</td>
					</tr>
				{/each}
			</tbody>
		</table>
	</div>
</article>
