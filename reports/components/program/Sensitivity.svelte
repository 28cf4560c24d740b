<!-- How far each assumption moves the cheapest mode's lead. Left of the line, another is cheaper. -->
<script>
	import { amount, range } from '$report/assumptions.js';
	import { available } from '$report/budget.js';
	import { capitalized, wholeDollars } from '$report/format.js';
	import { modeName, pastTurn } from '$report/program.js';

	export let program, budgets;

	const rivals = available([{ mode: 'door' }, { mode: 'retailer' }], program)
		.map(({ mode }) => mode)
		.filter((mode) => mode !== program.ways_used.join() && program[`${mode}_usd_per_year`] != null);
	/** How much less the plan costs than its cheapest rival, by one column of a row. */
	const lead = (row, name) => Math.min(...rivals.map((mode) => row[`${mode}_${name}`] ?? Infinity)) - row[name];
	const rows = budgets.sensitivity
		.map((row) => {
			const ends = ['low', 'high'].map((end) => lead(row, `usd_at_${end}`));
			const about = budgets.assumptions.find((other) => other.assumption === row.assumption);
			return { ...about, ...row, from: Math.min(...ends), to: Math.max(...ends) };
		})
		.filter((row) => Number.isFinite(row.to - row.from))
		.sort((a, b) => b.to - b.from - (a.to - a.from));
	const moving = rows.filter((row) => row.to - row.from >= 1);
	const now = lead(program, 'usd_per_year');
	const [least, most] = [Math.min(0, ...rows.map((r) => r.from)), Math.max(0, ...rows.map((r) => r.to))];
	const at = (usd) => (100 * (usd - least)) / (most - least || 1);
	const span = (from, to) => `left: ${at(from)}%; width: ${at(to) - at(from)}%`;
</script>

{#if moving.length}
	<figure data-chart="Sensitivity">
		<h3>Dollars a year that the plan saves on the cheapest other way</h3>
		{#each moving as row}
			<div class="row">
				<div>
					{row.label}
					<span class="small">{range(row)}; now {amount(row.value, row.unit)}</span>
					{#if row.turns_in_range}
						<span class="small turn">{capitalized(modeName(row.turns_to))} wins {pastTurn(row)}</span>
					{/if}
				</div>
				<div class="track">
					<i class="zero" style:left="{at(0)}%" />
					<i class="now" style:left="{at(now)}%" />
					{#if row.from < 0}<i class="bar loses" style={span(row.from, Math.min(0, row.to))} />{/if}
					{#if row.to > 0}<i class="bar" style={span(Math.max(0, row.from), row.to)} />{/if}
				</div>
				<div class="ends">{wholeDollars(row.from)} to {wholeDollars(row.to)}</div>
			</div>
		{/each}
		<div class="legend">
			<span><i class="swatch" style:background="var(--hub)" /> The plan costs least</span>
			<span><i class="swatch" style:background="var(--left-out)" /> Another way costs less</span>
			<span>The solid line is no saving, and the dotted one is the plan's {wholeDollars(now)}.</span>
		</div>
	</figure>
{/if}

<style>
	.row {
		display: grid;
		align-items: center;
		gap: 0 1rem;
		grid-template-columns: 21rem 1fr 10.5rem;
		border-top: 1px solid var(--line);
		font-size: 0.85rem;
		line-height: 1.3;
	}
	.row > :first-child {
		padding-block: 0.3rem;
	}
	.row .small {
		display: block;
		font-size: 0.76rem;
	}
	.turn {
		color: var(--warn);
		font-weight: 600;
	}
	.track {
		position: relative;
		align-self: stretch;
		min-height: 1.6rem;
	}
	.track i {
		position: absolute;
	}
	.zero {
		height: 100%;
		border-left: 1.5px solid var(--ink);
	}
	.now {
		height: 100%;
		border-left: 1.5px dotted var(--muted);
	}
	.bar {
		top: calc(50% - 0.45rem);
		min-width: 2px;
		height: 0.9rem;
		background: var(--hub);
	}
	.loses {
		background: var(--left-out);
	}
	.ends {
		font-variant-numeric: tabular-nums;
		text-align: right;
	}
	@media (max-width: 50rem) {
		.row {
			grid-template-columns: 1fr 9.8rem;
		}
		.row > :first-child {
			grid-column: span 2;
			padding-bottom: 0;
		}
	}
</style>
