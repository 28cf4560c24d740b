<!-- Those in need and those served in each district or tract, with a bar as long as the need. -->
<script>
	import { HUB, UNSERVED } from '$report/colors.js';
	import { capitalized, number, percent } from '$report/format.js';
	import { areasOf } from '$report/need.js';

	export let need, kind;
	export let rows = 12;
	export let isPlanned = true; // if not, nobody has been served or left out

	const areas = areasOf(need, kind);
	const most = Math.max(...areas.map((area) => area.in_need));
	let showsAll = false;
</script>

<div data-table="{kind}s">
	<table class="plain">
		<thead>
			<tr>
				<th>{capitalized(kind)}</th>
				<th class="n">In need</th>
				{#if isPlanned}
					<th class="n">Served</th>
					<th class="n">Share</th>
				{/if}
				<th class="bars">
					{#if isPlanned}
						<span><i class="swatch" style:background={HUB} /> Served</span>
						<span><i class="swatch" style:background={UNSERVED} /> Not served</span>
					{/if}
				</th>
			</tr>
		</thead>
		<tbody>
			{#each showsAll ? areas : areas.slice(0, rows) as area}
				<tr>
					<td class="area">{area.name}</td>
					<td class="n">{number(area.in_need)}</td>
					{#if isPlanned}
						<td class="n">{number(area.served)}</td>
						<td class="n" class:none={!area.served}>{percent(area.share)}</td>
					{/if}
					<td class="bars">
						<div style:width="{(100 * area.in_need) / most}%" style:background={UNSERVED}>
							<div style:width="{100 * area.share}%" style:background={HUB} />
						</div>
					</td>
				</tr>
			{/each}
		</tbody>
	</table>
	{#if areas.length > rows}
		<p class="small">
			{#if !showsAll}These are the {rows} with the most in need, of {areas.length}.{/if}
			<button class="action" on:click={() => (showsAll = !showsAll)}>
				{showsAll ? 'Show fewer' : 'Show all'}
			</button>
		</p>
	{/if}
</div>

<style>
	[data-table] {
		max-width: 48rem;
	}
	.area {
		min-width: 6em;
	}
	.bars {
		width: 42%;
	}
	table.plain td.bars {
		vertical-align: middle;
	}
	.bars div {
		height: 1em;
	}
	td > div {
		min-width: 2px;
	}
	.bars span {
		margin-right: 0.5em;
		font-weight: 400;
		white-space: nowrap;
	}
	.swatch {
		width: 0.8em;
		height: 0.8em;
	}
	.none {
		color: var(--warn);
		font-weight: 700;
	}
</style>
