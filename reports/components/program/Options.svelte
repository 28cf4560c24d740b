<!-- The four ways to run a program, side by side. Each is planned for all in need. -->
<script>
	import { count, dollars, number, percent, wholeDollars } from '$report/format.js';
	import { hasPlan, OPTIONS, ordersAWeek, shownOption, vans, whyNot } from '$report/program.js';

	export let program;

	const isOwn = ({ option, usd_per_year }) =>
		option === shownOption(program) && hasPlan(program) && Math.abs(usd_per_year - program.usd_per_year) < 0.5;
	const uses = ({ hubs, vans_used }) =>
		[hubs && count(hubs, 'hub'), vans_used ? vans(vans_used) : 'no van'].filter(Boolean).join(', ');
</script>

{#if program.options.length}
	<div class="options" id="options">
		{#each program.options as option}
			{@const isBest = option.option === program.best_option}
			{@const share = option.customers_served / program.customers_in_need}
			<section class:isBest data-option={option.option}>
				<strong>{OPTIONS[option.option]}</strong>
				<div class="tags">
					{#if isBest}<span class="tag best">Best</span>{/if}
					{#if isOwn(option)}<span class="tag">This plan</span>{/if}
				</div>
				{#if option.customers_served}
					<div><span class="value">{dollars(option.usd_per_order)}</span> <span class="small">an order</span></div>
					<div class="meter"><i style:width="{100 * share}%" /></div>
					<div>Open to {number(option.served)} ({percent(share)})</div>
					<div class="small">
						{wholeDollars(option.usd_per_year)} a year<br />
						{ordersAWeek(option.orders_per_week)}<br />
						{uses(option)}
					</div>
				{:else}
					<div class="small">{whyNot(option.status)}</div>
				{/if}
			</section>
		{/each}
	</div>
	<p class="small">Each option serves as many of the households in need as the program's vans, budget and rules allow.</p>
{/if}

<style>
	.options {
		display: grid;
		margin: 1.5em 0 0;
		gap: 1em 0.75em;
		grid-template-columns: repeat(4, minmax(0, 1fr));
		break-inside: avoid;
	}
	section {
		position: relative;
		padding: 0.95em 0.9em 0.75em;
		border: 1px solid var(--line);
		border-radius: 10px;
		font-size: 0.88em;
		line-height: 1.45;
	}
	.isBest {
		border-color: var(--hub);
		box-shadow: 0 0 0 1px var(--hub);
	}
	.tags {
		position: absolute;
		top: -0.65em;
		left: 0.8em;
		display: flex;
		gap: 0.3em;
	}
	.tag {
		padding: 0 0.55em;
		border-radius: 1em;
		background: #e4e9ed;
		font-size: 0.8em;
		font-weight: 600;
	}
	.best {
		background: var(--hub);
		color: #fff;
	}
	.value {
		font-size: 1.9em;
		font-weight: 700;
		letter-spacing: -0.02em;
	}
	.meter {
		overflow: hidden;
		margin: 0.15em 0 0.3em;
		border-radius: 3px;
		background: #e4e9ed;
	}
	.meter i {
		display: block;
		height: 0.5em;
		background: #9aa7b2;
	}
	.isBest i {
		background: var(--hub);
	}
	@media screen and (max-width: 48rem) {
		.options {
			grid-template-columns: repeat(2, minmax(0, 1fr));
		}
		.value {
			font-size: 1.5em;
		}
	}
</style>
