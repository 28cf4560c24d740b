<!-- The same orders by each mode. `modes` is what `budgetAt` gives. -->
<script>
	import { HUB, OTHER } from '$report/colors.js';
	import { dollars, wholeDollars } from '$report/format.js';
	import { WAYS } from '$report/program.js';
	import LabeledBars from '../parts/LabeledBars.svelte';

	export let modes;

	$: data = modes.map(({ mode, usd, usd_per_order }) => ({
		usd,
		label: WAYS[mode].label,
		note: `${dollars(usd_per_order)} an order`,
		color: mode === 'hub' ? HUB : OTHER
	}));
</script>

<LabeledBars title="The same orders, three ways: a year's cost" {data} parts={{ usd: 'A year' }} format={wholeDollars} />
