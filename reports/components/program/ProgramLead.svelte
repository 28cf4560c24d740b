<!-- The program's answer: who is in need, what it does for them, at what cost, and how sure that is. -->
<script>
	import { count, dollars, number, percent, wholeDollars } from '$report/format.js';
	import * as words from '$report/program.js';
	import Answer from '../parts/Answer.svelte';
	import KeyFigure from '../parts/KeyFigure.svelte';
	import KeyFigures from '../parts/KeyFigures.svelte';

	export let plan, program;

	const isPlanned = words.hasWeek(program);
	const isGood = program.cheapest_mode === 'hub' && !words.doorServesMore(program);
</script>

<Answer verdict={words.programVerdict(program)} {isGood}>
	{words.whoIsInNeed(plan, program)}
	{words.whatItDoes(plan, program)}
</Answer>

{#if isPlanned}
	{#if words.doorServesMore(program)}<p id="door-alone">{words.doorAlone(program)}</p>{/if}
	<KeyFigures>
		<KeyFigure label="Served at a hub" value={number(program.customers_served)}>
			{percent(program.customers_served / program.customers_in_need)} of the
			{count(program.customers_in_need, 'customer')} in need
		</KeyFigure>
		<KeyFigure label="Pickup hubs" value={number(program.hubs)}>
			taking {count(program.orders_per_week, 'order')} a week from {program.brand === 'depots'
				? 'the depots'
				: program.brand}
		</KeyFigure>
		<KeyFigure label="Cost a year" value={wholeDollars(program.hub_usd_per_year)}>
			before {wholeDollars(program.income_usd_per_year)} in customers' fees
		</KeyFigure>
		<KeyFigure label="Cost of an order" value={dollars(program.hub_usd_per_order)}>
			{dollars(program.door_usd_per_order)} to the door, {dollars(program.retailer_usd_per_order)}
			by a retailer
		</KeyFigure>
	</KeyFigures>
	<p class="small" id="coordination">
		The cost of all three ways includes {wholeDollars(program.coordination_usd_per_year)} a year to run
		the program. A retailer's own fee is taken as {dollars(program.retailer_fee_usd)} an order.
	</p>
{/if}
