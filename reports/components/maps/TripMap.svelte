<!-- One van's trips on one day. -->
<script>
	import { decode } from '@mapbox/polyline';
	import L from 'leaflet';
	import { page } from '$app/stores';
	import { keepInAddress } from '$report/address.js';
	import { HUB, WAY_COLORS } from '$report/colors.js';
	import { clock, count, number } from '$report/format.js';
	import { backdrop, depotMarker, dot, hubMarker } from '$report/layers.js';
	import Canvas from './Canvas.svelte';

	export let plan, files, shift;

	const time = (minute) => clock(minute, plan.day_start);
	const at = ({ address }) => (address ? `; ${address}` : '');
	const ground = backdrop(files);

	const stopsOf = (trips) => trips.flatMap((trip) => trip.stops);
	const hubsOf = (trips) => [...new Set(stopsOf(trips).flatMap((stop) => stop.hub ?? []))];
	// A trip to real households has no line, and its doors have no place.
	const pathOf = (trip) => decode(trip.polyline ?? '');
	const line = (trip, style) => L.polyline(pathOf(trip), { interactive: false, ...style });
	const door = ({ at }) => dot(at, { radius: 5, color: '#fff', weight: 1, fillColor: WAY_COLORS.door, fillOpacity: 1 });

	/** Doors in a row make one line of the table. */
	function runsOf({ stops }) {
		const runs = [];
		for (const stop of stops) {
			const run = runs.at(-1);
			if (stop.hub || !run || run.hub) runs.push({ ...stop, doors: 1 });
			else Object.assign(run, { doors: run.doors + 1, leave_min: stop.leave_min });
		}
		return runs;
	}

	$: tripNumber = Number($page.url.searchParams.get('trip'));
	$: chosen = shift.trips.find(({ trip }) => trip === tripNumber);
	$: shown = chosen ? [chosen] : shift.trips;
	$: bounds = L.latLngBounds([shift.depot.at, ...hubsOf(shift.trips).map(({ at }) => at), ...shift.trips.flatMap(pathOf)]);
	$: layers = [
		ground,
		...shown.map((trip) => line(trip, { color: HUB, weight: 3.5, opacity: shown[1] ? 0.55 : 0.9 })),
		...stopsOf(shown).filter((stop) => stop.at).map(door),
		...hubsOf(shown).map((hub) => hubMarker(hub)),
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
								Load {count(trip.orders, 'order')}{trip.totes > trip.orders ? ` in ${trip.totes} totes` : ''} at {shift.depot.name}
								<div class="small">
									{time(trip.load_start_min)} to {time(trip.depart_min)}{at(shift.depot)}
								</div>
							</div>
							{#each runsOf(trip) as { hub, doors, arrive_min, leave_min, orders }}
								<div>
									{#if hub}
										<span class="badge">{hub.number}</span>
										{hub.name}
										<div class="small">{time(arrive_min)}, {count(orders, 'order')}{at(hub)}</div>
									{:else}
										{count(doors, 'door')}
										<div class="small">{time(arrive_min)} to {time(leave_min)}</div>
									{/if}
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
{#if shift.trips.some((trip) => !trip.polyline)}
	<p class="small" id="hidden-homes">Trips to homes are left off the map, so that this report can be shared.</p>
{/if}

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
