<script>
	import ShadeScale from './ShadeScale.svelte';

	export let noun;
</script>

<ShadeScale title="Food deserts, by share of {noun} served:" low="0%" high="100%" />
<span><i class="swatch" style:background="#d9dde1" /> No {noun}</span>
