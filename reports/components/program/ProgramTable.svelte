<!-- A county's programs side by side. -->
<script>
	import { dollars, number, percent, wholeDollars } from '$report/format.js';
	import { hasPlan, waysOf, wholeOrders, whyNot } from '$report/program.js';
	import { only } from '$report/rows.js';
	import { addressOf } from '$report/selection.js';

	export let plan, programs, program;

	const rows = only(programs, 'county_fips', plan.county_fips);
	const TITLES = ['Open to', 'Of those in need', 'Orders a week', 'Hubs', 'Vans', 'A year', 'An order'];
</script>

{#if rows.length > 1}
	<h2>Programs side by side</h2>
	<div class="scroll" data-table="programs">
		<table class="plain">
			<thead>
				<tr><th>Program</th><th>Ways</th>{#each TITLES as title}<th class="n">{title}</th>{/each}</tr>
			</thead>
			<tbody>
				{#each rows as row}
					<tr class:sum={row === program}>
						<td class="name"><a class="link" href={addressOf(plan, row)}>{row.program}</a></td>
						{#if hasPlan(row)}
							<td>{waysOf(row)}</td>
							<td class="n">{number(row.served)}</td>
							<td class="n">{percent(row.customers_served / row.customers_in_need)}</td>
							<td class="n">{number(wholeOrders(row.orders_per_week))}</td>
							<td class="n">{row.hubs}</td>
							<td class="n">{row.vans_used}</td>
							<td class="n">{wholeDollars(row.usd_per_year)}</td>
							<td class="n">{dollars(row.usd_per_order)}</td>
						{:else}
							<td colspan={TITLES.length + 1}>No plan. {whyNot(row.status)}.</td>
						{/if}
					</tr>
				{/each}
			</tbody>
		</table>
	</div>
{/if}

<style>
	.name {
		min-width: 8rem;
	}
</style>
