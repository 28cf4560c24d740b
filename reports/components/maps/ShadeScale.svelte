<script>
	import { SHADES } from '$report/colors.js';

	export let title, low, high;
</script>

<span>
	<span class="title">{title}</span>
	<span class="scale">
		{low}
		<span class="shades">
			{#each SHADES as shade}<i style:background={shade} />{/each}
		</span>
		{high}
	</span>
</span>

<style>
	span {
		flex-wrap: wrap;
	}
	.title {
		margin-right: 0.3rem;
	}
	.scale {
		display: inline-flex;
		align-items: center;
		gap: 0.35rem;
	}
	.shades {
		display: inline-flex;
		border: 1px solid var(--line);
	}
	i {
		width: 1.2rem;
		height: 0.75rem;
	}
</style>
