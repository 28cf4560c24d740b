<script>
	import { base } from '$app/paths';
	import { page } from '$app/stores';
	import { DAY_PAGES, METHOD, pageAt, PROGRAM_PAGES } from '$report/menu.js';
	import { addressOf } from '$report/selection.js';

	export let plan, program;

	$: link = (item) => ({
		href: `${base}/${item.path && `${item.path}/`}${addressOf(plan, program)}`,
		'aria-current': pageAt($page.route.id) === item ? 'page' : undefined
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
				<span>One-day comparison:</span>
				{#each DAY_PAGES as item}<a {...link(item)}>{item.title}</a>{/each}
				<a class="method" {...link(METHOD)}>{METHOD.title}</a>
			</div>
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
		flex: 1 1 36rem;
		margin-inline: -0.65rem;
	}
	nav div {
		display: flex;
		flex-wrap: wrap;
		align-items: baseline;
	}
	a,
	.more span {
		padding: 0.35rem 0.65rem;
		border-radius: 6px;
	}
	a {
		color: #e6edf2;
		font-size: 0.95rem;
		font-weight: 550;
	}
	.more {
		margin-top: 0.15rem;
	}
	.more > * {
		padding-block: 0.2rem;
		font-size: 0.8rem;
		font-weight: 450;
	}
	.more span {
		padding-right: 0.3rem;
		color: #9db2c2;
	}
	.method {
		margin-left: auto;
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
		a,
		.more span {
			padding-inline: 0.45rem;
		}
		a {
			font-size: 0.9rem;
		}
		.method {
			margin-left: 0;
		}
	}
	@media print {
		header {
			display: none;
		}
	}
</style>
