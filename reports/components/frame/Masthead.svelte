<script>
	import { base } from '$app/paths';
	import { page } from '$app/stores';
	import { addressOf } from '$report/selection.js';

	export let plan;

	const PAGES = {
		'': 'Overview',
		map: 'Map',
		hubs: 'Hubs',
		routes: 'Routes',
		'left-out': 'Who is left out',
		decisions: 'Decisions',
		study: 'Study',
		method: 'Data and method'
	};
</script>

<header>
	<div class="column">
		<span class="name"><img src="{base}/icon.svg" alt="" width="24" height="24" /> foodhub</span>
		<nav aria-label="Pages">
			{#each Object.entries(PAGES) as [path, title]}
				<a
					href="{base}/{path && `${path}/`}{addressOf(plan)}"
					aria-current={$page.route.id === `/${path}` ? 'page' : undefined}>{title}</a
				>
			{/each}
		</nav>
	</div>
</header>

<style>
	header {
		background: #12293a;
		color: #fff;
	}
	.column {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 0.3rem 2rem;
		padding-block: 0.6rem;
	}
	.name {
		display: flex;
		align-items: center;
		gap: 0.5rem;
		font-size: 1.1rem;
		font-weight: 700;
	}
	nav {
		display: flex;
		flex-wrap: wrap;
		gap: 0.1rem;
		margin-left: -0.65rem;
	}
	a {
		padding: 0.4rem 0.65rem;
		border-radius: 6px;
		color: #d3dfe8;
		font-size: 0.88rem;
		font-weight: 500;
	}
	a:hover {
		color: #fff;
		background: #ffffff1a;
	}
	a:focus-visible {
		outline-color: #fff;
	}
	a[aria-current] {
		background: #fff;
		color: #12293a;
	}
	@media (max-width: 30rem) {
		nav {
			gap: 0;
			margin-inline: -0.45rem;
		}
		a {
			padding-inline: 0.45rem;
			font-size: 0.82rem;
		}
	}
</style>
