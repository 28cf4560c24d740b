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
	.narrow { max-width: 48rem; }
	div :global(table) { font-size: 0.85rem; }
	div :global(td) { padding-block: 0.35rem; }
	div :global(td[style*='white-space: normal']) { min-width: 9rem; }
	div :global(th) { color: var(--muted); vertical-align: bottom; }
	div :global(td a) { color: var(--hub); font-weight: 550; }
</style>
