<!-- The map of a program's hubs, beside their names. -->
<script>
	import { number } from '$report/format.js';
	import { numbered } from '$report/week.js';
	import HubMap from '../maps/HubMap.svelte';
	import PageLink from '../parts/PageLink.svelte';

	export let plan, program, files;

	const LISTED = 10;
	const hubs = [...numbered(files.places.hubs).values()];
</script>

<div class:beside={hubs.length}>
	<div><HubMap {plan} {files} noun="households in need" showsAllDeserts={program.ways_used.length > 1} /></div>
	{#if hubs.length}
		<div data-table="stores">
			<table class="plain">
				<thead><tr><th colspan="2">Hub</th><th class="n">Households</th></tr></thead>
				<tbody>
					{#each hubs.slice(0, LISTED) as hub}
						<tr>
							<td><span class="badge">{hub.number}</span></td>
							<td>{hub.name}<span class="small">{hub.address?.split(', ')[0] ?? ''}</span></td>
							<td class="n">{number(hub.customers)}</td>
						</tr>
					{/each}
				</tbody>
			</table>
			<p class="small">
				<PageLink to="week">
					{hubs.length > LISTED ? `All ${hubs.length} hubs` : 'The hubs'} and their days
				</PageLink>
			</p>
		</div>
	{/if}
</div>

<style>
	.beside {
		display: grid;
		margin-bottom: 0.75rem;
		gap: 0.5rem 1.5rem;
		grid-template-columns: minmax(0, 1fr);
	}
	table.plain td {
		padding-block: 0.25em;
		line-height: 1.3;
	}
	td .small {
		display: block;
		font-size: 0.75rem;
	}
	@media (min-width: 56rem) {
		.beside {
			grid-template-columns: minmax(0, 1fr) 20rem;
		}
	}
</style>
