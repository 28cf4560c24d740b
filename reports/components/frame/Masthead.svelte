<script>
	import { base } from '$app/paths';
	import { page } from '$app/stores';
	import { COMPARISON, DAY_PAGES, METHOD, pageAt, PROGRAM_PAGES } from '$report/menu.js';
	import { addressOf } from '$report/selection.js';

	export let plan, program;

	$: here = pageAt($page.route.id);
	$: link = (item) => ({
		href: `${base}/${item.path && `${item.path}/`}${addressOf(plan, program)}`,
		'aria-current': here === item ? 'page' : undefined
	});
</script>

<header>
	<button class="skip" on:click={() => document.querySelector('main').focus()}>
		Skip to the page
	</button>
	<div class="column">
		<span class="name"><img src="{base}/icon.svg" alt="" width="24" height="24" /> foodhub</span>
		<nav aria-label="Pages">
			<div>
				{#each PROGRAM_PAGES as item}<a {...link(item)}>{item.title}</a>{/each}
			</div>
			<div class="more">
				<a {...link(METHOD)}>{METHOD.title}</a>
				<a {...link(COMPARISON)}>{COMPARISON.title}</a>
			</div>
			{#if [COMPARISON, ...DAY_PAGES].includes(here)}
				<div class="more day">
					{#each DAY_PAGES as item}<a {...link(item)}>{item.title}</a>{/each}
				</div>
			{/if}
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
		align-items: flex-start;
		gap: 0.3rem 2rem;
		padding-block: 0.6rem 0.45rem;
	}
	.name {
		display: flex;
		align-items: center;
		gap: 0.5rem;
		font-size: 1.1rem;
		font-weight: 700;
		line-height: 2.1rem;
	}
	nav {
		display: flex;
		flex: 1 1 36rem;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		row-gap: 0.15rem;
		margin-inline: -0.65rem;
	}
	nav div {
		display: flex;
		flex-wrap: wrap;
		align-items: baseline;
	}
	a {
		padding: 0.35rem 0.65rem;
		border-radius: 6px;
		color: #e6edf2;
		font-size: 0.95rem;
		font-weight: 550;
	}
	.more > * {
		padding-block: 0.2rem;
		font-size: 0.8rem;
		font-weight: 450;
	}
	.day {
		flex-basis: 100%;
		justify-content: flex-end;
	}
	a:hover {
		color: #fff;
		background: #ffffff1a;
	}
	:focus-visible {
		outline-color: #fff;
	}
	a[aria-current] {
		background: #fff;
		color: #12293a;
	}
	.skip {
		position: absolute;
		padding: 0.5rem 1rem;
		background: #fff;
		color: var(--ink);
	}
	.skip:not(:focus) {
		clip-path: inset(50%);
	}
	@media (max-width: 30rem) {
		nav {
			margin-inline: -0.45rem;
		}
		a {
			padding-inline: 0.45rem;
			font-size: 0.9rem;
		}
		.day {
			justify-content: flex-start;
		}
	}
	@media print {
		header {
			display: none;
		}
	}
</style>
