<!-- One van's week: a row for each day that it goes out. A row selects that shift. -->
<script>
	import { clock, count, number, shortDay, weekday } from '$report/format.js';

	export let plan, shifts, endMin, chosen, choose;

	const time = (minute) => clock(minute, plan.day_start);
	const [, startMin] = plan.day_start.split(':').map(Number);
	const everyMin = endMin > 600 ? 120 : 60;
	const hours = Array.from({ length: 25 }, (_, n) => n * everyMin + ((60 - startMin) % 60)).filter(
		(minute) => minute <= endMin
	);
	const span = (from, to) => `left: ${(100 * from) / endMin}%; width: ${(100 * (to - from)) / endMin}%`;
</script>

<figure data-chart="Van {shifts[0].van}">
	<div class="row" aria-hidden="true">
		<div class="axis">
			{#each hours as minute}
				<span style={span(minute, minute)}>{time(minute).replace(':00', '')}</span>
			{/each}
		</div>
	</div>
	{#each shifts as shift}
		<button
			class="row"
			aria-pressed={shift === chosen}
			aria-label="{weekday(shift.day)}, van {shift.van}: {count(shift.trips.length, 'trip')}, {count(shift.orders, 'order')}, until {time(shift.end_min)}"
			on:click={() => choose(shift)}
		>
			<strong>{shortDay(shift.day)}</strong>
			<span class="track">
				{#each shift.trips as trip}
					<span class="bar load" style={span(trip.load_start_min, trip.depart_min)} title="Loading {count(trip.orders, 'order')} from {time(trip.load_start_min)}" />
					<span class="bar drive" style={span(trip.depart_min, trip.return_min)} />
					{#if trip.break_min}
						<span class="bar rest" style={span(trip.load_start_min - trip.break_min, trip.load_start_min)} />
					{/if}
					{#each trip.stops as { hub, arrive_min, leave_min, orders }}
						<span class="bar stop" class:door={!hub} style={span(arrive_min, leave_min)} title="{hub?.name ?? 'A door'}: {count(orders, 'order')} at {time(arrive_min)}">
							<span>{hub?.number ?? ''}</span>
						</span>
					{/each}
				{/each}
			</span>
			<span class="sum">{count(shift.orders, 'order')}, {number(shift.miles)} mi</span>
		</button>
	{/each}
</figure>

<style>
	.row {
		display: grid;
		align-items: center;
		width: 100%;
		padding: 0.2rem 0.4rem;
		border-radius: 6px;
		gap: 0.6rem;
		grid-template-columns: 2.1rem 1fr 8rem;
		font-size: 0.85rem;
		text-align: left;
	}
	button:hover {
		background: var(--wash);
	}
	button[aria-pressed='true'] {
		background: #e1f0fa;
	}
	.axis,
	.track {
		position: relative;
		grid-column: 2;
	}
	.axis {
		height: 1.1rem;
		color: var(--muted);
		font-size: 0.72rem;
	}
	.axis span {
		position: absolute;
		display: flex;
		justify-content: center;
		white-space: nowrap;
	}
	.track {
		height: 1.6rem;
	}
	.bar {
		position: absolute;
		height: 100%;
	}
	.load {
		background: #f0c05a;
	}
	.drive {
		background: #c9d5de;
	}
	.stop {
		container-type: inline-size;
		background: #0a3a5c;
		color: #fff;
		font-size: 0.7rem;
		font-weight: 600;
		line-height: 1.6rem;
		text-align: center;
	}
	.door {
		border-right: 1px solid #fff;
		background: #a84d86;
	}
	.rest {
		background: #8fd0b4;
	}
	@container (max-width: 17px) {
		.stop span {
			display: none;
		}
	}
	.sum {
		color: var(--muted);
		font-size: 0.8rem;
		text-align: right;
	}
	@media (max-width: 44rem) {
		.row {
			grid-template-columns: 2.1rem 1fr;
			padding-right: 0.9rem;
		}
		.sum,
		.axis span:nth-child(even) {
			display: none;
		}
	}
</style>
