<!-- Two to four Letter pages for a funder. Nothing here reads a home's location. -->
<script>
	import { assumptions } from '$report/assumptions.js';
	import { budgetAt } from '$report/budget.js';
	import { count, dollars, number, percent, wholeDollars } from '$report/format.js';
	import { mainKind, walkSaved } from '$report/need.js';
	import * as words from '$report/program.js';
	import { distinct, only } from '$report/rows.js';
	import { desertCount, desertRule } from '$report/words.js';
	import '$report/brief.css';
	import HubMap from '../maps/HubMap.svelte';
	import Answer from '../parts/Answer.svelte';
	import KeyFigure from '../parts/KeyFigure.svelte';
	import KeyFigures from '../parts/KeyFigures.svelte';
	import AreaTable from '../program/AreaTable.svelte';
	import BudgetTable from '../program/BudgetTable.svelte';
	import DemandChart from '../program/DemandChart.svelte';
	import GrantTable from '../program/GrantTable.svelte';
	import Options from '../program/Options.svelte';
	import Notices from '../program/Notices.svelte';
	import Flags from './Flags.svelte';
	import Stores from './Stores.svelte';

	export let plan, program, files, sources;

	const need = files.needs;
	const { lines, grant, demand } = files.budgets;
	const [budget] = budgetAt(lines, program);
	const title = program.title ?? `Bringing groceries within reach: ${plan.county_name}`;
	// Bare guesses need no row each.
	const assumed = assumptions(files.budgets.assumptions.filter((row) => row.assumption !== 'customer_share'));
	const isBare = ({ basis }) => basis.endsWith('No measurement found.');
	const [sourced, guessed] = [assumed.filter((row) => !isBare(row)), assumed.filter(isBare)];
	const HOW = {
		hub: 'A van takes orders from a grocer to a small store or other site near home, called a hub.',
		door: "Our own van brings orders to households' doors.",
		retailer: "The program pays for a retailer's own delivery."
	};
	const dated = [...sources].map((row) => ({ ...row, set: [row.source, row.edition, row.first_seen].join() }));
	const datasets = distinct(dated, 'set').map((set) => only(dated, 'set', set));
	const named = (rows) => (rows.length > 4 ? count(rows.length, 'file') : distinct(rows, 'file').join(', '));
</script>

<article class="brief">
	<button class="action" on:click={() => print()}>Print, or save as PDF</button>
	<p class="kicker">
		A proposal{program.applicant ? ` from ${program.applicant}` : ''} for {plan.county_name}. {plan.written_on}.
	</p>
	<h1>{title}</h1>
	<Answer>{program.words.need} {program.words.plan}</Answer>
	<KeyFigures>
		<KeyFigure label="Open to" value={number(program.served)}>
			households, or {percent(program.customers_served / program.customers_in_need)} of those in need
		</KeyFigure>
		<KeyFigure label="Orders a week" value={number(words.wholeOrders(program.orders_per_week))}>
			from {count(program.households_enrolled ?? program.customers_served, 'household')} enrolled
		</KeyFigure>
		<KeyFigure label="Cost a year" value={wholeDollars(program.usd_per_year)}>
			before {wholeDollars(program.income_usd_per_year)} in customers' fees
		</KeyFigure>
		<KeyFigure label="Cost of an order" value={dollars(program.usd_per_order)}>without the groceries</KeyFigure>
	</KeyFigures>
	<HubMap {plan} {files} noun="households in need" height="min(3.2in, 100vw)" isForPrint showsAllDeserts={program.ways_used.length > 1} />
	<p class="small" id="caveats">
		{#if plan.is_synthetic}This county is made up.{/if}
		{#if plan.has_simulated_customers}Homes are simulated, and demand and costs are estimates.{:else}Demand and costs are estimates.{/if}
		{#if plan.distances === 'straight-line'}Distances are from straight lines.{/if}
		{#each plan.caveats as caveat}{caveat}.{' '}{/each}
	</p>

	<h2>The need</h2>
	<p>
		The county has {count(plan.desert_tracts, 'food desert')}: low-income census tracts where, by
		{desertCount(plan)}, many live {desertRule(plan)}.
		{program.ways_used.map((way) => HOW[way]).join(' ')}
		{#if need.median_after_min != null}{walkSaved(need)}{/if}
		{words.whomItServes(program)}
	</p>
	<Notices {program} withRemedies={false} />
	<AreaTable {need} kind={mainKind(need)} rows={8} />

	{#if program.vans_used}
		<h2>The {program.hubs ? 'hubs and the ' : ''}schedule</h2>
		<Stores {plan} {files} />
	{/if}

	{#if program.options.length}
		<h2>The options that were compared</h2>
		<Options {program} />
	{/if}

	<section class:sides={program.years <= 3}>
		<div>
			<h2>A full year's budget</h2>
			<BudgetTable {budget} />
			<p class="small">{words.budgetNotes(program)}</p>
		</div>
		{#if grant.length}
			<div>
				<h2>The grant</h2>
				<GrantTable {grant} />
				<p class="small">{words.grantNotes(program)}</p>
			</div>
		{/if}
	</section>

	<section class="sides">
		<div>
			<h2>How sure this is</h2>
			<p>{program.verdict}</p>
			<p>{program.words.guess} {program.how_sure ?? ''}</p>
		</div>
		{#if demand.length}<DemandChart {program} {demand} height={210} />{/if}
	</section>
	<div class="scroll" data-table="assumptions">
		<table class="plain fine">
			<thead><tr><th>Assumption</th><th>Value</th><th>Plausible</th><th>Source</th></tr></thead>
			<tbody>
				{#each sourced as { what, value, range, basis }}
					<tr><td class="what">{what}</td><td class="whole">{value}</td><td class="whole">{range}</td><td>{basis}</td></tr>
				{/each}
			</tbody>
		</table>
	</div>

	{#if guessed.length}
		<p class="small" id="guesses">
			<strong>Our guesses, with no measurement found.</strong>
			{#each guessed as { what, value, range }}{what}: {value} ({range}).{' '}{/each}
		</p>
	{/if}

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
