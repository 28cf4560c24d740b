<!-- Evidence's table, without its download: that would let a name run as a spreadsheet formula. -->
<script>
	import { DataTable } from '@evidence-dev/core-components';

	export let name, data;
	export let rows = 15;
	export let narrow = false;
</script>

<div data-table={name} class:narrow>
	<DataTable {data} {rows} downloadable={false} wrapTitles={true} formatColumnTitles={false}>
		<slot />
	</DataTable>
</div>

<style>
	.narrow {
		max-width: 48rem;
	}
	div :global(table) {
		font-size: 0.85rem;
	}
	div :global(td) {
		padding-block: 0.35rem;
	}
	div :global(td[style*='white-space: normal']) {
		min-width: 11.5rem;
	}
	div :global(:is(td, th):not(:first-child)) {
		padding-left: 0.75rem;
	}
	div :global(th) {
		min-width: 3.5rem;
		color: var(--muted);
		vertical-align: bottom;
	}
	div :global(td a) {
		color: var(--hub);
		font-weight: 550;
	}
	/* A shadow at the edge says that there is more to the right. The white cover scrolls with it. */
	div :global(.scrollbox) {
		background:
			linear-gradient(to left, #fff 50%, #fff0) right / 3rem 100% no-repeat local,
			linear-gradient(to left, #1c283233, #1c283200) right / 0.9rem 100% no-repeat scroll;
	}
	div :global(:is(table, tr, th)) {
		background-color: transparent !important;
	}
</style>
