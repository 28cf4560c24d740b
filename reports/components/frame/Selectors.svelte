<script>
	import { goto } from '$app/navigation';
	import { base } from '$app/paths';
	import { page } from '$app/stores';
	import { pageAt } from '$report/menu.js';
	import { addressOf, ALL_COUNTIES, chooseProgram, sideBySide } from '$report/selection.js';

	export let plans, plan, programs, program, ranksCounties;

	$: counties = sideBySide(plans, plan.scenario);
	$: scenarios = plans.filter((other) => other.county_fips === plan.county_fips);
	$: ofCounty = programs.filter((other) => other.county_fips === plan.county_fips);
	$: follows = pageAt($page.route.id)?.follows ?? [];
	$: shown = ranksCounties ? counties : [plan];
	$: caveats = [
		shown.some((other) => other.is_synthetic) && 'Synthetic county',
		shown.some((other) => other.has_simulated_customers) && 'Simulated customers',
		shown.some((other) => other.distances === 'straight-line') && 'Straight-line distances',
		'Assumed costs'
	].filter(Boolean);

	const show = (...selection) => goto(addressOf(...selection), { keepFocus: true, noScroll: true });
	const named = (views, event) => views.find((view) => view.view_name === event.target.value);

	function choose(event) {
		if (event.target.value === ALL_COUNTIES) return goto(`${base}/?county=${ALL_COUNTIES}`);
		const chosen = plans.find((other) => other.plan_id === Number(event.target.value));
		show(chosen, chooseProgram(programs, chosen.county_fips, program?.program));
	}
</script>

<div class="band">
	<div class="column">
		<label class="field">
			County
			<select id="county" on:change={choose}>
				{#if counties.length > 1}
					<option value={ALL_COUNTIES} selected={ranksCounties}>All {counties.length} counties</option>
				{/if}
				{#each counties as other (other.plan_id)}
					<option value={other.plan_id} selected={other === plan && !ranksCounties}>{other.county_name}</option>
				{/each}
			</select>
		</label>
		{#if program && !ranksCounties && follows.includes('program')}
			<label class="field">
				Program
				<select id="program" on:change={(event) => show(plan, named(ofCounty, event))}>
					{#each ofCounty as other (other.view_name)}
						<option value={other.view_name} selected={other === program}>{other.program}</option>
					{/each}
				</select>
			</label>
		{/if}
		{#if (!program && !ranksCounties) || follows.includes('scenario')}
			<label class="field">
				Scenario
				<select id="scenario" on:change={choose}>
					{#each scenarios as other (other.plan_id)}
						<option value={other.plan_id} selected={other === plan}>{other.scenario ?? 'None'}</option>
					{/each}
				</select>
			</label>
		{/if}
		<ul aria-label="Caveats">
			{#each caveats as caveat}<li>{caveat}</li>{/each}
		</ul>
	</div>
</div>

<style>
	.band {
		border-bottom: 1px solid var(--line);
		background: var(--wash);
	}
	.column {
		display: flex;
		flex-wrap: wrap;
		align-items: flex-end;
		gap: 0.6rem 0.9rem;
		padding-block: 0.6rem 0.75rem;
	}
	select {
		min-width: 6rem;
	}
	ul {
		display: flex;
		flex: 1 1 auto;
		flex-wrap: wrap;
		gap: 0.35rem;
		margin-bottom: 0.25rem;
	}
	li {
		padding: 0.15rem 0.55rem;
		border-radius: 1rem;
		background: #fbefcf;
		color: #694b00;
		font-size: 0.74rem;
		font-weight: 550;
	}
	@media (max-width: 30rem) {
		label {
			flex: 2 1 0;
		}
		label:first-child {
			flex-grow: 4;
		}
		select {
			min-width: 0;
		}
		ul {
			flex-basis: 100%;
		}
	}
	@media print {
		.band {
			display: none;
		}
	}
	@media (min-width: 50rem) {
		ul {
			justify-content: flex-end;
		}
	}
</style>
