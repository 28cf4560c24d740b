<!-- The same orders by each mode. `modes` is what `budgetAt` gives. -->
<script>
	import { HUB, OTHER } from '$report/colors.js';
	import { dollars, wholeDollars } from '$report/format.js';
	import { modeLabel } from '$report/program.js';
	import LabeledBars from '../parts/LabeledBars.svelte';

	export let program, modes;

	$: data = modes.map(({ mode, usd, usd_per_order }) => ({
		usd,
		label: modeLabel(mode),
		note: `${dollars(usd_per_order)} an order${mode === 'retailer' && !program.has_retailer ? ', but not available' : ''}`,
		color: mode === program.mode ? HUB : OTHER
	}));
</script>

<LabeledBars title="The same orders each way: a year's cost" {data} parts={{ usd: 'A year' }} format={wholeDollars} />
