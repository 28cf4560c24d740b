<script>
	export let plans; // those whose figures are on the page
</script>

<footer class="column small">
	<div>
		{#if plans.every((plan) => plan.is_synthetic)}
			This county, its streets and its stores are made up for the demo.
		{:else}
			Data: US Department of Agriculture (USDA) and US Census Bureau, which do not endorse this
			report.
		{/if}
		{#if plans.some((plan) => plan.uses_osm)}Roads © OpenStreetMap contributors, under the Open Database License (ODbL).{/if}
		Made with foodhub and Evidence.
	</div>
</footer>

<style>
	div {
		margin-top: 3rem;
		padding: 1rem 0 2rem;
		border-top: 1px solid var(--line);
	}
	@media print {
		div {
			margin-top: 6pt;
			padding: 3pt 0 0;
			font-size: 7pt;
		}
	}
</style>
