<script>
	import { page } from '$app/stores';
	import { available, budgetAt, cheapest } from '$report/budget.js';
	import { HUB, OTHER } from '$report/colors.js';
	import { count, dollars, number, wholeDollars } from '$report/format.js';
	import * as words from '$report/program.js';
	import { only } from '$report/rows.js';
	import Answer from '../parts/Answer.svelte';
	import LabeledBars from '../parts/LabeledBars.svelte';
	import BudgetTable from './BudgetTable.svelte';
	import GrantTable from './GrantTable.svelte';
	import Prices from './Prices.svelte';
	import Sensitivity from './Sensitivity.svelte';
	import ThreeWays from './ThreeWays.svelte';

	export let program, budgets;

	const MOST_BARS = 12;
	let prices = program;
	$: asked = Number($page.url.searchParams.get('demand'));
	$: multiple = only(budgets.demand_lines, 'demand_multiple', asked).length ? asked : 1;
	$: lines = multiple === 1 ? budgets.lines : only(budgets.demand_lines, 'demand_multiple', multiple);
	// A plan of one way is not its own alternative.
	$: modes = budgetAt(lines, program, prices).filter(
		({ mode }) => mode === program.mode || mode !== program.ways_used.join()
	);
	$: [own, ...others] = modes;
	$: best = cheapest(available(modes, program)).mode;
	$: overBudget = own.usd - (program.budget_usd_per_year ?? Infinity);

	const inHouseholds = (row) => row.customers_served * program.households_each;
	const every = Math.ceil(budgets.frontier.length / MOST_BARS);
	const frontier = budgets.frontier
		.filter((row) => row.vans % every === 0 || row.vans === program.vans_used)
		.map((row) => ({
			...row,
			served: inHouseholds(row),
			label: count(row.vans, 'van'),
			note: `${wholeDollars(row.usd_per_year)} a year${row.vans_used < row.vans ? `, using only ${row.vans_used}` : ''}`,
			color: row.vans === program.vans_used ? HUB : OTHER
		}));
	const grocers = budgets.grocers.map((row) => ({
		...row,
		served: inHouseholds(row),
		label: row.brand === 'depots' ? 'The depots' : row.brand,
		note: row.customers_served
			? `${wholeDollars(row.usd_per_year)} a year, ${dollars(row.usd_per_order)} an order`
			: 'no week fits',
		color: row.is_chosen ? HUB : OTHER
	}));
	const served = { parts: { served: 'Households' }, format: number };
</script>

<div aria-live="polite">
	<Answer verdict={modes.length > 1 && words.costsLeast(best)} isGood={best === own.mode}>
		At {words.ordersAWeek(own.income.quantity / 52)}, the plan costs {wholeDollars(own.usd)} a year,
		or {dollars(own.usd_per_order)} an order. After customers' fees,
		{#if own.usd >= own.income.usd}{wholeDollars(own.usd - own.income.usd)} is left to fund.
		{:else}{wholeDollars(own.income.usd - own.usd)} is left over.{/if}
	</Answer>
	{#if overBudget >= 0.5}
		<p class="callout" id="over-budget">
			That is {wholeDollars(overBudget)} over its budget of {wholeDollars(program.budget_usd_per_year)}.
		</p>
	{/if}
</div>

<div class="pair">
	<div>
		<ThreeWays {program} {modes} />
		<h3>The plan, line by line</h3>
		<BudgetTable budget={own} />
		<p class="small">{words.budgetNotes(program)}</p>
	</div>
	<div class="prices">
		<Prices {program} assumptions={budgets.assumptions} demand={budgets.demand} {multiple} bind:prices />
		<p class="running" aria-hidden="true">
			{#each available(modes, program) as { mode, usd }}
				<span class:best={mode === best}>{words.modeLabel(mode)}: {wholeDollars(usd)}. </span>
			{/each}
		</p>
	</div>
</div>

{#if others.length}
	<h2>The same orders, another way</h2>
	<div class="pair">
		{#each others as budget (budget.mode)}
			<div>
				<h3>{words.modeLabel(budget.mode)}</h3>
				<BudgetTable {budget} />
			</div>
		{/each}
	</div>
{/if}

{#if budgets.grant.length}
	<h2>The grant, year by year</h2>
	<p>{words.grantNotes(program)} These are at the settings' demand and prices.</p>
	<GrantTable grant={budgets.grant} />
{/if}

{#if frontier.length}
	<h2>More vans, or another grocer</h2>
	<p>Each is planned anew at the settings' prices. This program is in blue.</p>
	<div class="pair">
		<LabeledBars title="Households it is open to, by the number of vans" data={frontier} {...served} />
		{#if grocers.length}<LabeledBars title="Households it is open to, by grocer" data={grocers} {...served} />{/if}
	</div>
{/if}

{#if program.how_sure}
	<h2>How sure is this?</h2>
	<p>{program.how_sure}</p>
	<Sensitivity {program} {budgets} />
{/if}

<style>
	.best {
		font-weight: 650;
	}
	/* On a phone the bars are out of sight while a price is typed. */
	.prices .running {
		position: sticky;
		bottom: 0;
		padding: 0.5rem 1rem;
		border-radius: 8px;
		background: #e1f0fa;
		font-size: 0.82rem;
	}
	@media (min-width: 44rem) {
		.running {
			display: none;
		}
	}
</style>
