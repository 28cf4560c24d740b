<script>
	import { unevenness } from '$report/need.js';

	export let need;
</script>

{#if unevenness(need)}
	<p class="callout" id="uneven"><strong>The service is uneven.</strong> {unevenness(need)} <slot /></p>
{/if}
