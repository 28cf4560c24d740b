<!-- One mode's year, line by line. `budget` is a row of `budgetAt`. -->
<script>
	import { count, dollars, number, setting, wholeDollars } from '$report/format.js';

	export let budget;

	// Enough decimals that the line can be checked with a calculator, but no part of an order or a person.
	function quantity({ quantity, unit }) {
		if (unit === 'dollars') return wholeDollars(quantity);
		const isWhole = Number.isInteger(quantity) || ['orders', 'households'].includes(unit);
		if (!isWhole) return `${number(quantity, 2)} ${unit}`;
		return quantity < 0.5 ? `under 1 ${unit.slice(0, -1)}` : count(quantity, unit.slice(0, -1));
	}
	const price = (usd) => dollars(usd, Number.isInteger(usd) && usd >= 100 ? 0 : Math.min(4, Math.max(2, `${usd}.`.split('.')[1].length)));
</script>

<div class="scroll" data-table="budget-{budget.mode}">
	<table class="plain">
		<thead>
			<tr><th>Line</th><th class="n">Quantity</th><th class="n">Price</th><th class="n">A year</th></tr>
		</thead>
		<tbody>
			{#each [...budget.costs, budget.income] as line}
				{#if line.is_income}
					<tr class="sum"><td>Total cost</td><td /><td /><td class="n">{wholeDollars(budget.usd)}</td></tr>
				{/if}
				<tr>
					<td>{line.label}</td>
					<td class="n quantity">{quantity(line)}</td>
					<td class="n">{line.unit === 'dollars' ? `${setting(100 * line.price)}%` : price(line.price)}</td>
					<td class="n">{wholeDollars(line.is_income ? -line.usd : line.usd)}</td>
				</tr>
			{/each}
			<tr class="sum">
				<td>To be funded</td><td /><td />
				<td class="n">{wholeDollars(budget.usd - budget.income.usd)}</td>
			</tr>
		</tbody>
	</table>
</div>

<style>
	div {
		max-width: 36rem;
	}
	@media (max-width: 30rem) {
		table.plain td.quantity {
			white-space: normal;
		}
	}
</style>
