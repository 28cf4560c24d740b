<script>
	import { budgetAt, cheapest } from '$report/budget.js';
	import { HUB, OTHER } from '$report/colors.js';
	import { count, dollars, number, wholeDollars } from '$report/format.js';
	import * as words from '$report/program.js';
	import Answer from '../parts/Answer.svelte';
	import LabeledBars from '../parts/LabeledBars.svelte';
	import BudgetTable from './BudgetTable.svelte';
	import Prices from './Prices.svelte';
	import Sensitivity from './Sensitivity.svelte';
	import ThreeWays from './ThreeWays.svelte';

	export let program, budgets;

	const MOST_BARS = 12;
	let prices = program;
	$: modes = budgetAt(budgets.lines, prices);
	$: [hub, door, retailer] = modes;
	$: best = cheapest(modes).mode;
	$: overBudget = hub.usd - (program.budget_usd_per_year ?? Infinity);

	const every = Math.ceil(budgets.frontier.length / MOST_BARS);
	const frontier = budgets.frontier
		.filter((row) => row.vans % every === 0 || row.vans === program.vans_used)
		.map((row) => ({
			...row,
			label: count(row.vans, 'van'),
			note: `${wholeDollars(row.usd_per_year)} a year${row.vans_used < row.vans ? `, using only ${row.vans_used}` : ''}`,
			color: row.vans === program.vans_used ? HUB : OTHER
		}));
	const grocers = budgets.grocers.map((row) => ({
		...row,
		label: row.brand === 'depots' ? 'The depots' : row.brand,
		note: row.customers_served
			? `${wholeDollars(row.usd_per_year)} a year, ${dollars(row.usd_per_order)} an order`
			: 'no week fits',
		color: row.is_chosen ? HUB : OTHER
	}));
	const served = { parts: { customers_served: 'Customers served' }, format: number };
</script>

<div aria-live="polite">
	<Answer verdict={words.cheapestWay(best)} isGood={best === 'hub'}>
		Serving {count(program.customers_served, 'customer')} at hubs costs {wholeDollars(hub.usd)} a year,
		or {dollars(hub.usd_per_order)} an order. After customers' fees,
		{#if hub.usd >= hub.income.usd}{wholeDollars(hub.usd - hub.income.usd)} is left to fund.
		{:else}{wholeDollars(hub.income.usd - hub.usd)} is left over.{/if}
	</Answer>
	{#if overBudget >= 0.5}
		<p class="callout" id="over-budget">
			At these prices it is {wholeDollars(overBudget)} over its budget of
			{wholeDollars(program.budget_usd_per_year)}.
		</p>
	{/if}
</div>

<div class="pair">
	<ThreeWays {modes} />
	<div class="prices">
		<Prices {program} assumptions={budgets.assumptions} bind:prices />
		<p class="running" aria-hidden="true">
			<strong>{words.cheapestWay(best)}.</strong> Hubs {wholeDollars(hub.usd)}, door
			{wholeDollars(door.usd)}, retailer {wholeDollars(retailer.usd)}.
		</p>
	</div>
	<LabeledBars
		title="Where the hubs' money goes"
		data={[...hub.costs].sort((a, b) => b.usd - a.usd)}
		parts={{ usd: 'A year' }}
		format={wholeDollars}
		colors={[HUB]}
	/>
</div>

<h2>Line by line</h2>
<div class="pair">
	<div>
		<h3>{words.WAYS.hub.label}</h3>
		<BudgetTable budget={hub} />
		<p class="small">{words.budgetNotes(program)}</p>
	</div>
	<div>
		<h3>{words.WAYS.door.label}</h3>
		<BudgetTable budget={door} />
		<h3>{words.WAYS.retailer.label}</h3>
		<BudgetTable budget={retailer} />
	</div>
</div>

{#if frontier.length}
	<h2>More vans, or another grocer</h2>
	<p>Each is planned anew at the settings' prices. This program is in blue. {words.doorAlone(program)}</p>
	<div class="pair">
		<LabeledBars title="Customers served, by the number of vans" data={frontier} {...served} />
		<LabeledBars title="Customers served, by grocer" data={grocers} {...served} />
	</div>
{/if}

<h2>How sure is this?</h2>
<p>{words.howSure(program)} {#if budgets.sensitivity.length}These start from the settings' prices, with the trips held as they are.{/if}</p>
<Sensitivity {program} {budgets} />

<style>
	.prices {
		grid-row: span 2;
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
