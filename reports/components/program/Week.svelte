<script>
	import { page } from '$app/stores';
	import { keepInAddress } from '$report/address.js';
	import { capitalized, clock, count, setting, total, weekday } from '$report/format.js';
	import { vans } from '$report/program.js';
	import { distinct, only } from '$report/rows.js';
	import { weekOf } from '$report/week.js';
	import TripMap from '../maps/TripMap.svelte';
	import Answer from '../parts/Answer.svelte';
	import HubDays from './HubDays.svelte';
	import Timeline from './Timeline.svelte';

	export let plan, program, files;

	const VANS_AT_ONCE = 3;
	const { hubs, shifts, days } = weekOf(files);
	const fleet = distinct(shifts, 'van').sort((a, b) => a - b);
	const endMin = Math.max(...shifts.map((shift) => shift.end_min), program.shift_min);
	const baseOf = (van) => only(shifts, 'van', van)[0].depot;
	const choose = ({ day, van }) => keepInAddress({ day, van, trip: null });

	$: [day, van] = ['day', 'van'].map((key) => Number($page.url.searchParams.get(key)));
	$: chosen = shifts.find((shift) => shift.day === day && shift.van === van) ?? shifts[0];
</script>

<Answer>
	{capitalized(vans(fleet.length))}
	{fleet.length === 1 ? 'makes' : 'make'}
	{count(files.weeks.length, 'trip')} on {count(days.length, 'day')} a week, taking about
	{count(program.orders_per_week, 'order')} to {count(hubs.filter((hub) => hub.deliveries.size).length, 'hub')}. That is
	{count(total(shifts, 'end_min') / 60, 'hour')} of work and {count(total(shifts, 'miles'), 'mile')}.
</Answer>

<h2>Each van's week</h2>
<div class="legend">
	<span><i class="swatch" style:background="#f0c05a" /> Loading at the grocer</span>
	<span><i class="swatch" style:background="#c9d5de" /> Driving</span>
	<span><i class="swatch" style:background="#0a3a5c" /> Unloading at a hub</span>
</div>
{#if fleet.length > VANS_AT_ONCE}
	<label class="field">
		Van
		<select id="van" value={chosen.van} on:change={(event) => choose(only(shifts, 'van', Number(event.target.value))[0])}>
			{#each fleet as van}<option value={van}>Van {van} of {fleet.length}</option>{/each}
		</select>
	</label>
{/if}
{#each fleet.length > VANS_AT_ONCE ? [chosen.van] : fleet as van (van)}
	<h3>
		Van {van}, from {baseOf(van).name}
		<span class="small">{baseOf(van).address ?? ''}</span>
	</h3>
	<Timeline {plan} shifts={only(shifts, 'van', van)} {endMin} {chosen} {choose} />
{/each}
<p class="small">
	Choose a day to see its trips below. The weekdays and the {clock(0, plan.day_start)} start are
	examples. Shifts run up to {setting(program.shift_min / 60)} hours with no break planned: shorten
	<code>shift_min</code> to leave room for one. Vans are loaded for each delivery's expected orders, rounded up.
</p>

<h2 id="shift-shown">
	{weekday(chosen.day)}{fleet.length > 1 ? `, van ${chosen.van}` : ''}:
	{count(chosen.trips.length, 'trip')}, {count(chosen.miles, 'mile')}
</h2>
{#if plan.distances === 'straight-line'}
	<p class="small">This county has no road file, so trips are drawn straight and their times are estimates.</p>
{/if}
<TripMap {plan} {files} shift={chosen} />

<h2>Each hub's days</h2>
<p>Each customer has one hub and one day. Orders are ready for pickup at these times.</p>
<HubDays {plan} {hubs} {days} />

<style>
	h3 .small {
		font-weight: 400;
	}
	.field {
		width: fit-content;
	}
</style>
