<!-- The grant's years, by the categories of form SF-424A. `grant` has rows of `program_grant`. -->
<script>
	import { capitalized, total, wholeDollars } from '$report/format.js';
	import { distinct, only } from '$report/rows.js';

	export let grant;

	const ORDER = ['personnel', 'fringe', 'travel', 'equipment', 'supplies', 'contractual', 'construction', 'other', 'indirect'];
	const years = distinct(grant, 'year');
	const costs = grant.filter((row) => row.category !== 'program_income');
	const lines = [
		...ORDER.map((category) => [capitalized(category), only(costs, 'category', category), 'usd']),
		['Total cost', costs, 'usd', true],
		['Match, in kind', costs, 'match_usd'],
		["Program income: customers' fees", only(grant, 'category', 'program_income'), 'usd']
	].filter(([, rows, column]) => total(rows, column));
</script>

<div class="scroll" data-table="grant">
	<table class="plain">
		<thead>
			<tr>
				<th>Category</th>
				{#each years as year}<th class="n">Year {year}</th>{/each}
				<th class="n">In all</th>
			</tr>
		</thead>
		<tbody>
			{#each lines as [label, rows, column, isSum]}
				<tr class:sum={isSum}>
					<td>{label}</td>
					{#each years as year}<td class="n">{wholeDollars(total(only(rows, 'year', year), column))}</td>{/each}
					<td class="n">{wholeDollars(total(rows, column))}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	div {
		max-width: 48rem;
	}
</style>
