<!-- The reader's own prices. One that is not a price leaves the planned one in force. -->
<script>
	import { afterNavigate } from '$app/navigation';
	import { keepInAddress } from '$report/address.js';
	import { priceKeys, settingsLines } from '$report/budget.js';
	import { ordersAWeek } from '$report/program.js';

	export let program, assumptions, prices, multiple;
	export let demand; // the rows of `program_demand`

	const keys = priceKeys(program);
	const about = (key) => assumptions.find((row) => row.assumption === key);
	const byKey = (price) => Object.fromEntries(keys.map((key) => [key, price(key)]));
	const isPrice = (value) => Number.isFinite(value) && value >= 0;
	const orPlanned = (key, value) => (isPrice(value) ? value : program[key]);
	const inAddress = () => {
		const query = new URLSearchParams(location.search);
		return byKey((key) => orPlanned(key, Number(query.get(key) || NaN)));
	};
	let typed = inAddress();
	afterNavigate(({ type }) => type !== 'goto' && (typed = inAddress()));

	$: prices = byKey((key) => orPlanned(key, typed[key]));
	$: changed = Object.entries(prices).filter(([key, value]) => value !== program[key]);
	const NAMES = { 0.25: 'A quarter', 0.5: 'Half', 1: 'As assumed', 2: 'Twice', 4: 'Four times' };

	// With the program's name, so that these prices are never laid over another's quantities.
	function keep(more) {
		const own = (key) => (orPlanned(key, typed[key]) === program[key] ? null : typed[key]);
		keepInAddress({ county: program.county_fips, program: program.program, ...byKey(own), ...more });
	}

	function reset(event) {
		typed = byKey((key) => program[key]);
		keep();
		event.target.form.querySelector('input').focus(); // this button is about to go
	}
</script>

<form aria-label="Prices" on:submit|preventDefault on:input={() => keep()}>
	<h3>Try your own {demand.length ? 'demand and ' : ''}prices</h3>
	{#if demand.length}
		<label>
			<span>Demand</span>
			<select
				id="demand"
				class:changed={multiple !== 1}
				value={multiple}
				on:input|stopPropagation={({ target }) => keep({ demand: target.value === '1' ? null : target.value })}
			>
				{#each demand as row}
					<option value={row.demand_multiple}>
						{NAMES[row.demand_multiple]}: {ordersAWeek(row.orders_per_week)}
					</option>
				{/each}
			</select>
		</label>
	{/if}
	<!-- The wheel would step a field that has the focus. -->
	{#each keys as key}
		<label>
			<span>{about(key).label} <span class="small">{about(key).unit}</span></span>
			<input
				id={key}
				type="number"
				min="0"
				step="any"
				inputmode="decimal"
				class:changed={prices[key] !== program[key]}
				aria-invalid={!isPrice(typed[key])}
				bind:value={typed[key]}
				on:wheel={(event) => event.target.blur()}
			/>
		</label>
		{#if !isPrice(typed[key])}
			<p class="small wrong">Type a price of 0 or more. Until then, {program[key]} is used.</p>
		{/if}
	{/each}
	<p class="small">The hubs and the households stay as planned, and a price moves no route. This page's address keeps what you set.</p>
	{#if changed.length}
		<p class="small">
			To keep these prices and plan the week for them,
			{#if program.is_named}set them in this program's <code>[[programs]]</code> section,
			{:else}add these lines to the end of your settings file (if you have none,
				<code>foodhub init</code> writes one),{/if}
			and run <code>foodhub run</code>. The other pages and the brief follow then.
		</p>
		<pre id="settings-lines">{settingsLines(program, changed)}</pre>
		<button class="action" type="button" on:click={reset}>Reset the prices</button>
	{/if}
</form>

<style>
	form {
		align-self: start;
		margin-top: 1rem;
		padding: 1px 1rem 0.6rem;
		border-radius: 10px;
		background: var(--wash);
	}
	label {
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 1rem;
		margin-top: 0.35rem;
		font-size: 0.85rem;
		line-height: 1.25;
	}
	label .small {
		white-space: nowrap;
	}
	input {
		flex: none;
		scroll-margin-bottom: 5rem;
		width: 6.2rem;
		padding: 0.25rem 0.4rem;
		border: 1px solid #8a98a3;
		border-radius: 6px;
		font-size: 1rem;
		text-align: right;
	}
	select {
		min-width: 0;
		padding: 0.3rem 0.4rem;
		border: 1px solid #8a98a3;
		border-radius: 6px;
		appearance: auto;
		background: #fff;
	}
	.changed {
		background: #fbefcf;
	}
	[aria-invalid='true'] {
		border-color: var(--warn);
	}
	form p.wrong {
		margin: 0.2rem 0 0;
		color: var(--warn);
	}
	pre {
		overflow-x: auto;
		margin-bottom: 0.6rem;
		padding: 0.6rem;
		border: 1px solid var(--line);
		border-radius: 6px;
		background: #fff;
		font-size: 0.8rem;
	}
</style>
