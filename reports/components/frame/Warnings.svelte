<script>
	import { page } from '$app/stores';
	import { count } from '$report/format.js';

	export let plan;

	const warnings = plan.warnings?.split('\n') ?? [];
	// A warning that puts the figures themselves in doubt is never folded away.
	const grave = warnings.slice(0, plan.headline_warnings);
	const others = warnings.slice(plan.headline_warnings);
	const notes = plan.caveats_in_full;
	const folded = [...plan.caveats, others.length && `${count(others.length, 'warning')} about the input files`].filter(Boolean);
	// The brief is for a funder, and gives the caveats in its own few words.
	$: isBrief = $page.route.id === '/brief';
</script>

{#if plan.county_status === 'failed'}
	<div class="box" role="status">
		<strong>
			This county failed in the latest run.
			{#if plan.is_stale}These are its earlier results, and may be out of date.{/if}
		</strong>
		{#if !isBrief}{plan.failure}{/if}
	</div>
{/if}

{#each isBrief ? [] : grave as warning}
	<div class="box warning"><strong>Warning:</strong> {warning}</div>
{/each}

{#if folded.length && !isBrief}
	<details class="box" open={$page.route.id === '/method'}>
		<summary>{folded.join('. ')}.</summary>
		{#each others as warning}
			<div class="warning"><strong>Warning:</strong> {warning}</div>
		{/each}
		{#each notes as note}<div class="caveat">{note}</div>{/each}
	</details>
{/if}

<style>
	.box {
		margin-top: 1.25rem;
		padding: 0.75rem 1rem;
		border-radius: 8px;
		background: #fdeee2;
		color: var(--warn);
		font-size: 0.9rem;
	}
	details.box {
		margin-top: 0.75rem;
		padding-block: 0.4rem;
		font-size: 0.82rem;
	}
	summary {
		font-weight: 600;
		cursor: pointer;
	}
	details div {
		margin-block: 0.35rem;
	}
	@media print {
		details {
			display: none;
		}
	}
</style>
