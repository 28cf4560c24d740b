<!-- A route's stops, always in the order driven. -->
<script>
	import { number } from '$report/format.js';

	export let route, time;

	const isToHubs = route.mode === 'hub';
	const span = (minutes) => minutes.map(time).join('–').replace(/ ([AP]M)(–.*\1)/, '$2');
</script>

<!-- svelte-ignore a11y-no-noninteractive-tabindex -->
<div class="scroll" data-table="stops" tabindex="0">
	<table class="plain">
		<thead>
			<tr>
				<th>Stop</th>
				<th>{isToHubs ? 'Hub' : 'Customer'}</th>
				{#if isToHubs}<th class="n">Orders</th>{/if}
				<th class="n">Arrives</th>
				<th class="n">Waits (min)</th>
				<th class="n">Window</th>
			</tr>
		</thead>
		<tbody>
			{#each route.stops as stop, n}
				<tr>
					<td>{n + 1}</td>
					<td>{stop.name}</td>
					{#if isToHubs}<td class="n">{stop.orders}</td>{/if}
					<td class="n">{time(stop.arrive_min)}</td>
					<td class="n">{number(stop.start_min - stop.arrive_min)}</td>
					<td class="n">{span(stop.window)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	div {
		max-height: 28rem;
	}
</style>
