<!-- Each hub with its address, and the time on each of its days at which the orders are ready. -->
<script>
	import { clock, count, number, openingHours, shortDay } from '$report/format.js';

	export let plan, hubs, days;
	export let isCompact = false;

	const time = (delivery) => clock(delivery.ready_min, plan.day_start);
</script>

<div class="scroll" data-table="days">
	<table class="plain">
		<thead>
			<tr>
				<th>Hub</th>
				<th>Place</th>
				{#if isCompact}<th class="wide">Address</th>{/if}
				<th class="n">Households</th>
				{#each days as day}<th class="n wide">{shortDay(day)}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each hubs as hub}
				<tr>
					<td><span class="badge">{hub.number}</span></td>
					<td>
						{hub.name}
						{#if !hub.deliveries.size}(required, but no delivery){/if}
						<div class="small" class:narrow={isCompact}>
							{[hub.address, !isCompact && `id ${hub.store_id}`].filter(Boolean).join('; ')}
						</div>
						{#if hub.hours}<div class="small">Open {openingHours(hub.hours)}</div>{/if}
						<div class="narrow">
							{#each [...hub.deliveries] as [day, delivery]}
								<span><strong>{shortDay(day)}</strong> {time(delivery)}</span>
							{/each}
						</div>
					</td>
					{#if isCompact}<td class="wide">{hub.address ?? ''}</td>{/if}
					<td class="n">{number(hub.customers)}</td>
					{#each days.map((day) => hub.deliveries.get(day)) as delivery}
						<td class="n wide">
							{#if delivery}
								{time(delivery)}
								{#if !isCompact}<div class="small">{count(delivery.orders, 'order')}</div>{/if}
							{/if}
						</td>
					{/each}
				</tr>
			{/each}
		</tbody>
	</table>
</div>

<style>
	.narrow {
		display: none;
		flex-wrap: wrap;
		column-gap: 0.8rem;
	}
	/* A phone has no room for a column a day. */
	@media screen and (max-width: 44rem) {
		.wide {
			display: none;
		}
		.narrow {
			display: flex;
		}
	}
</style>
