<script>
	import { Column } from '@evidence-dev/core-components';
	import ResultTable from '../parts/ResultTable.svelte';

	export let name, data;
</script>

<ResultTable {name} {data} rows={20} narrow>
	<Column id="what" title="What" wrap />
	<Column id="value" title="Value" />
	<Column id="key" title="Setting" />
</ResultTable>
