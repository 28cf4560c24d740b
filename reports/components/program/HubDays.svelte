<!-- Each hub with its address, and the time on each of its days at which the orders are ready. -->
<script>
	import { clock, count, number, shortDay } from '$report/format.js';

	export let plan, hubs, days;
	export let isCompact = false;
</script>

<div class="scroll" data-table="days">
	<table class="plain" class:folds={!isCompact}>
		<thead>
			<tr>
				<th>Hub</th>
				<th>Store</th>
				{#if isCompact}<th>Address</th>{/if}
				<th class="n">Customers</th>
				{#each days as day}<th class="n day">{shortDay(day)}</th>{/each}
			</tr>
		</thead>
		<tbody>
			{#each hubs as hub}
				<tr>
					<td><span class="badge">{hub.number}</span></td>
					{#if isCompact}
						<td>{hub.name}</td>
						<td>{hub.address ?? ''}</td>
					{:else}
						<td class="store">
							{hub.name}
							<div class="small">{hub.address ?? ''}</div>
							<div class="listed">
								{#each [...hub.deliveries] as [day, { ready_min }]}
									<span><strong>{shortDay(day)}</strong> {clock(ready_min, plan.day_start)}</span>
								{/each}
							</div>
						</td>
					{/if}
					<td class="n">{number(hub.customers)}</td>
					{#each days.map((day) => hub.deliveries.get(day)) as delivery}
						<td class="n day">
							{#if delivery}
								{clock(delivery.ready_min, plan.day_start)}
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
	.store {
		min-width: 11rem;
	}
	.listed {
		display: none;
		flex-wrap: wrap;
		column-gap: 0.8rem;
	}
	@media (max-width: 44rem) {
		.folds .day {
			display: none;
		}
		.listed {
			display: flex;
		}
	}
</style>
