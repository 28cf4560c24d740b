<!-- The hubs and the schedule, in as little room as their number allows. -->
<script>
	import { clock, count, number, shortDay, total, weekday } from '$report/format.js';
	import { distinct, only } from '$report/rows.js';
	import { weekOf } from '$report/week.js';
	import HubDays from '../program/HubDays.svelte';

	export let plan, files;

	// What fits in four pages with the rest.
	const [MOST_IN_A_TABLE, MOST_LISTED] = [24, 75];
	const { hubs, shifts, days } = weekOf(files);
	const named = ({ name, address }) => (address ? `${name} (${address})` : name);
	const grocers = distinct(shifts, 'depot').map(named);
</script>

{#if hubs.length <= MOST_IN_A_TABLE}
	<p>Each customer has one store and one day. Orders are ready for pickup at these times.</p>
	<HubDays {plan} {hubs} {days} isCompact />
{:else}
	<ol id="store-list">
		{#each hubs.slice(0, MOST_LISTED) as hub}
			<li>
				<strong>{hub.number}.</strong>
				{named(hub)}: {[...hub.deliveries.keys()].map(shortDay).join(', ') || 'no delivery'}
			</li>
		{/each}
	</ol>
	{#if hubs.length > MOST_LISTED}
		<p>The report's page "The week" lists the other {count(hubs.length - MOST_LISTED, 'store')}.</p>
	{/if}
{/if}

<h3>The vans' week</h3>
<div class="scroll" data-table="schedule">
	<table class="plain">
		<thead>
			<tr>
				<th>Day</th>
				{#each ['Vans', 'Trips', 'Orders', 'Miles', 'Start', 'Last back'] as title}<th class="n">{title}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each days.map((day) => only(shifts, 'day', day)) as out}
				<tr>
					<td>{weekday(out[0].day)}</td>
					<td class="n">{out.length}</td>
					<td class="n">{out.flatMap((shift) => shift.trips).length}</td>
					<td class="n">{number(total(out, 'orders'))}</td>
					<td class="n">{number(total(out, 'miles'))}</td>
					<td class="n">{clock(0, plan.day_start)}</td>
					<td class="n">{clock(Math.max(...out.map((shift) => shift.end_min)), plan.day_start)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</div>
<p class="small">
	Vans load at {grocers.slice(0, 8).join('; ')}{grocers.length > 8 ? `; and ${grocers.length - 8} more` : ''}.
	The weekdays and the start time are examples, and no breaks are planned.
</p>

<style>
	ol {
		columns: 13rem;
		column-gap: 1rem;
		font-size: 0.8em;
		line-height: 1.25;
	}
	li {
		break-inside: avoid;
	}
</style>
