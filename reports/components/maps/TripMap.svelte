<!-- One van's trips on one day. -->
<script>
	import { decode } from '@mapbox/polyline';
	import L from 'leaflet';
	import { page } from '$app/stores';
	import { keepInAddress } from '$report/address.js';
	import { HUB } from '$report/colors.js';
	import { clock, count, number } from '$report/format.js';
	import { backdrop, depotMarker, hubMarker } from '$report/layers.js';
	import Canvas from './Canvas.svelte';

	export let plan, files, shift;

	const time = (minute) => clock(minute, plan.day_start);
	const at = ({ address }) => (address ? `; ${address}` : '');
	const ground = backdrop(files);

	const stopsOf = (trips) => [...new Set(trips.flatMap((trip) => trip.stops.map((s) => s.hub)))];
	const line = (trip, style) => L.polyline(decode(trip.polyline), { interactive: false, ...style });

	$: tripNumber = Number($page.url.searchParams.get('trip'));
	$: chosen = shift.trips.find(({ trip }) => trip === tripNumber);
	$: shown = chosen ? [chosen] : shift.trips;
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
				<tr><th>Trip</th><th>Stops</th><th class="n">Back</th><th class="n">Miles</th></tr>
			</thead>
			<tbody>
				{#each shift.trips as trip (trip)}
					<tr class:chosen={trip === chosen}>
						<td>
							<button
								class="action"
								aria-label="Show only trip {trip.trip} on the map"
								aria-pressed={trip === chosen}
								on:click={() => keepInAddress({ trip: trip === chosen ? null : trip.trip })}
							>
								{trip.trip}
							</button>
						</td>
						<td>
							<div class="load">
								Load {count(trip.orders, 'order')} at {shift.depot.name}
								<div class="small">
									{time(trip.load_start_min)} to {time(trip.depart_min)}{at(shift.depot)}
								</div>
							</div>
							{#each trip.stops as { hub, arrive_min, orders }}
								<div>
									<span class="badge">{hub.number}</span>
									{hub.name}
									<div class="small">{time(arrive_min)}, {count(orders, 'order')}{at(hub)}</div>
								</div>
							{/each}
						</td>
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
	td > div + div {
		margin-top: 0.3em;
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
