<!-- The hubs and the schedule, in as little room as their number allows. -->
<script>
	import { clock, count, number, shortDay, total, weekday } from '$report/format.js';
	import { distinct, only } from '$report/rows.js';
	import { weekOf } from '$report/week.js';
	import HubDays from '../program/HubDays.svelte';

	export let plan, files;

	// What fits in four pages with the rest.
	const [MOST_IN_A_TABLE, MOST_LISTED] = [24, 60];
	const { hubs, shifts, days } = weekOf(files);
	const named = ({ name, address }) => (address ? `${name} (${address.split(', ')[0]})` : name);
	const grocers = distinct(shifts, 'depot').map(named);
</script>

{#if hubs.length && hubs.length <= MOST_IN_A_TABLE}
	<p>Each household has one hub and one day. Orders are ready for pickup at these times.</p>
	<HubDays {plan} {hubs} {days} isCompact />
{:else if hubs.length}
	<ol id="store-list">
		{#each hubs.slice(0, MOST_LISTED) as hub}
			<li>
				<strong>{hub.number}.</strong>
				{named(hub)}: {[...hub.deliveries.keys()].map(shortDay).join(', ') || 'no delivery'}
			</li>
		{/each}
	</ol>
	{#if hubs.length > MOST_LISTED}
		<p>The report's page "The week" lists the other {count(hubs.length - MOST_LISTED, 'hub')}.</p>
	{/if}
{/if}

{#if hubs.length}<h3>The vans' week</h3>{/if}
<div class="scroll" data-table="schedule">
	<table class="plain">
		<thead>
			<tr>
				<th>Day</th>
				{#each ['Vans', 'Trips', 'Stops', 'Miles', 'Start', 'Last back'] as title}<th class="n">{title}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each days.map((day) => only(shifts, 'day', day)) as out}
				<tr>
					<td>{weekday(out[0].day)}</td>
					<td class="n">{out.length}</td>
					<td class="n">{out.flatMap((shift) => shift.trips).length}</td>
					<td class="n">{out.flatMap((shift) => shift.trips).flatMap((trip) => trip.stops).length}</td>
					<td class="n">{number(total(out, 'miles'))}</td>
					<td class="n">{clock(Math.min(...out.map((shift) => shift.start_min)), plan.day_start)}</td>
					<td class="n">{clock(Math.max(...out.map((shift) => shift.end_min)), plan.day_start)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</div>
<p class="small">
	Vans load at {grocers.slice(0, 8).join('; ')}{grocers.length > 8 ? `; and ${grocers.length - 8} more` : ''}.
	{#if files.weeks.some((trip) => trip.stops.some((stop) => !stop.store_id))}The doors are those of a typical week, drawn at random.{/if}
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
