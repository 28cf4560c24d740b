<!-- Stands in for a page that needs a planned week. -->
<script>
	import { whyNoWeek } from '$report/program.js';
	import Answer from '../parts/Answer.svelte';
	import Unfilled from '../parts/Unfilled.svelte';

	export let plan, program;
</script>

<Answer>{whyNoWeek(plan, program)}</Answer>
{#if !program}
	<Unfilled>
		A program is a repeating week of deliveries, with a yearly budget. To plan one, add a
		<code>[[programs]]</code> section with a <code>name</code> to the settings.
	</Unfilled>
{/if}
