<!-- Shows its content once all these queries have their rows. -->
<script>
	export let queries;

	$: queries.forEach((query) => query.dataLoaded || query.dataLoading || query.fetch());
	$: failed = queries.find((query) => query.error);
</script>

{#if failed}
	<p role="alert">The figures could not be loaded. {failed.error.message}</p>
{:else if queries.every((query) => query.ready)}
	<slot />
{:else}
	<p class="small" aria-busy="true">Loading…</p>
{/if}
