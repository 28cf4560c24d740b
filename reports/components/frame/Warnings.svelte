<script>
	export let plan;
</script>

{#if plan.county_status === 'failed'}
	<div role="status">
		<strong>
			This county failed in the latest run.
			{#if plan.is_stale}These are its earlier results, and may be out of date.{/if}
		</strong>
		{plan.failure}
	</div>
{/if}

{#each plan.warnings?.split('\n') ?? [] as warning}
	<div class="warning"><strong>Warning:</strong> {warning}</div>
{/each}

<style>
	div {
		margin-top: 1.25rem;
		padding: 0.75rem 1rem;
		border-radius: 8px;
		background: #fdeee2;
		color: var(--warn);
		font-size: 0.9rem;
	}
</style>
