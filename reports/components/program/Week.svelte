<script>
	import { page } from '$app/stores';
	import { keepInAddress } from '$report/address.js';
	import { WAY_COLORS } from '$report/colors.js';
	import { capitalized, count, list, setting, total, weekday } from '$report/format.js';
	import { ordersAWeek, vans, wholeOrders } from '$report/program.js';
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
	const endMin = Math.max(...shifts.map((shift) => shift.end_min));
	const hasDoors = program.ways_used.includes('door');
	const hasBreaks = files.weeks.some((trip) => trip.break_min);
	const byRetailer = program.order_chance * (program.served_by.retailer ?? 0);
	const byVan = program.orders_per_week - byRetailer;
	const places = [hubs.length && count(hubs.length, 'hub'), hasDoors && "households' doors"].filter(Boolean);
	const baseOf = (van) => only(shifts, 'van', van)[0].depot;
	const choose = ({ day, van }) => keepInAddress({ day, van, trip: null });

	$: [day, van] = ['day', 'van'].map((key) => Number($page.url.searchParams.get(key)));
	$: chosen = shifts.find((shift) => shift.day === day && shift.van === van) ?? shifts[0];
</script>

<Answer>
	{capitalized(vans(fleet.length))}
	{fleet.length === 1 ? 'makes' : 'make'}
	{count(files.weeks.length, 'trip')} on {count(days.length, 'day')} a week, taking about
	{count(wholeOrders(byVan), 'order')} to {list(places)}. That is
	{count((total(shifts, 'end_min') - total(shifts, 'start_min')) / 60, 'hour')} of work and
	{count(total(shifts, 'miles'), 'mile')}.
	{#if byRetailer}A retailer delivers the rest: {ordersAWeek(byRetailer)}.{/if}
</Answer>

<h2>Each van's week</h2>
<div class="legend">
	<span><i class="swatch" style:background="#f0c05a" /> Loading at the grocer</span>
	<span><i class="swatch" style:background="#c9d5de" /> Driving</span>
	{#if hubs.length}<span><i class="swatch" style:background="#0a3a5c" /> Unloading at a hub</span>{/if}
	{#if hasDoors}<span><i class="swatch" style:background={WAY_COLORS.door} /> At a door</span>{/if}
	{#if hasBreaks}<span><i class="swatch" style:background="#8fd0b4" /> Break</span>{/if}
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
	Choose a day to see its trips below. Shifts run up to {setting(program.shift_min / 60)} hours.
	{#if hubs.length}Each delivery to a hub is loaded for its expected orders, rounded up, so the loads add up to more than a week's orders.{/if}
	{#if hasDoors}The doors are those of one week, drawn at random.{/if}
</p>

<h2 id="shift-shown">
	{weekday(chosen.day)}{fleet.length > 1 ? `, van ${chosen.van}` : ''}:
	{count(chosen.trips.length, 'trip')}, {count(chosen.miles, 'mile')}
</h2>
{#if plan.distances === 'straight-line'}
	<p class="small">This county has no road file, so trips are drawn straight and their times are estimates.</p>
{/if}
<TripMap {plan} {files} shift={chosen} />

{#if hubs.length}
	<h2>Each hub's days</h2>
	<p>Each household has one hub and one day. Orders are ready for pickup at these times.</p>
	<HubDays {plan} {hubs} {days} />
{/if}

<style>
	h3 .small {
		font-weight: 400;
	}
	.field {
		width: fit-content;
	}
</style>
