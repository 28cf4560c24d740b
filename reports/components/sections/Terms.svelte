<script>
	import { distance } from '$report/format.js';
	import { customers, desertCount, desertRule, partners } from '$report/words.js';

	export let plan, view; // the plan itself, or a program
</script>

<div class="pair small">
	<div>
		A <strong>food desert</strong> is a low-income census tract (a neighborhood of some 4,000
		people) where, by {desertCount(plan)}, many live {desertRule(plan)}.
		{#if view === plan}A <strong>customer</strong> is {customers(plan)}.
		{:else}A program is <strong>open to</strong> the households that it could serve if they enrolled.{/if}
	</div>
	{#if plan.scenario != null}
		<div>
			A <strong>hub</strong> is a store or other site where a van leaves grocery orders for customers to collect
			on foot, at most {distance(view.walk_m)} from home. Hubs are chosen among the
			<strong>partner stores</strong>: here, {partners(view)}{plan.has_sites && view.use_sites ? ', or a site from the settings' : ''}.
		</div>
	{/if}
</div>

<style>
	.pair {
		row-gap: 0.5rem;
		margin-top: 1rem;
		padding: 0.8rem 1rem;
		border-radius: 10px;
		background: var(--wash);
		line-height: 1.5;
	}
	strong {
		color: var(--ink);
	}
</style>
