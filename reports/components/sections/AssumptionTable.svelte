<script>
	import { Column } from '@evidence-dev/core-components';
	import { assumptions } from '$report/assumptions.js';
	import ResultTable from '../parts/ResultTable.svelte';

	export let name, rows;
</script>

{#if rows.length}
	<ResultTable {name} data={assumptions(rows)} rows={20}>
		<Column id="what" title="What" wrap />
		<Column id="value" title="Value" />
		<Column id="range" title="Plausible" />
		<Column id="basis" title="Basis" wrap />
		<Column id="key" title="Setting" />
	</ResultTable>
{/if}
