<!-- One van's trips on one day. -->
<script>
	import { decode } from '@mapbox/polyline';
	import L from 'leaflet';
	import { HUB } from '$report/colors.js';
	import { clock, count, number } from '$report/format.js';
	import { backdrop, depotMarker, hubMarker } from '$report/layers.js';
	import Canvas from './Canvas.svelte';

	export let plan, files, shift;

	const time = (minute) => clock(minute, plan.day_start);
	const ground = backdrop(files);
	let chosen;

	const stopsOf = (trips) => [...new Set(trips.flatMap((trip) => trip.stops.map((s) => s.hub)))];
	const line = (trip, style) => L.polyline(decode(trip.polyline), { interactive: false, ...style });

	$: shown = shift.trips.includes(chosen) ? [chosen] : shift.trips;
	$: bounds = L.latLngBounds(shift.trips.flatMap((trip) => decode(trip.polyline)));
	$: layers = [
		ground,
		...shown.map((trip) => line(trip, { color: HUB, weight: 3.5, opacity: shown[1] ? 0.55 : 0.9 })),
		...stopsOf(shown).map((hub) => hubMarker(hub)),
		depotMarker(shift.depot)
	];
</script>

<div class="pair">
	<Canvas name="The day's trips" {layers} {bounds} ground={files} height="min(30rem, 100vw)" usesOsm={plan.uses_osm} />
	<div class="scroll" data-table="trips">
		<table class="plain">
			<thead>
				<tr><th>Trip</th><th>Stops</th><th class="n">Leaves</th><th class="n">Back</th><th class="n">Miles</th></tr>
			</thead>
			<tbody>
				{#each shift.trips as trip (trip)}
					<tr class:chosen={trip === chosen}>
						<td>
							<button
								class="action"
								aria-label="Show only trip {trip.trip} on the map"
								aria-pressed={trip === chosen}
								on:click={() => (chosen = trip === chosen ? undefined : trip)}
							>
								{trip.trip}
							</button>
						</td>
						<td>
							{#each trip.stops as { hub, arrive_min, orders }}
								<div>
									<span class="badge">{hub.number}</span>
									{hub.name}
									<span class="small">{time(arrive_min)}, {count(orders, 'order')}</span>
								</div>
							{/each}
						</td>
						<td class="n">{time(trip.depart_min)}</td>
						<td class="n">{time(trip.return_min)}</td>
						<td class="n">{number(trip.drive_miles, 1)}</td>
					</tr>
				{/each}
			</tbody>
		</table>
	</div>
</div>

<style>
	.pair {
		gap: 1rem 1.25rem;
	}
	table.plain td {
		padding-block: 0.25em;
	}
	.small {
		display: inline-block;
	}
	.action {
		min-width: 2.3rem;
		padding-block: 0;
	}
	@media (max-width: 30rem) {
		table.plain {
			font-size: 0.78rem;
		}
		tr > :last-child {
			display: none;
		}
	}
	.chosen {
		background: var(--wash);
	}
</style>
