<!-- What to do, the options that it was chosen among, this program's own plan, and how sure that is. -->
<script>
	import { filesOf, mapFiles } from '$report/files.js';
	import { hasPlan, modeName, shownOption, whyNoWeek } from '$report/program.js';
	import Answer from '../parts/Answer.svelte';
	import Fetched from '../parts/Fetched.svelte';
	import PageLink from '../parts/PageLink.svelte';
	import Terms from '../sections/Terms.svelte';
	import DemandChart from './DemandChart.svelte';
	import Notices from './Notices.svelte';
	import Options from './Options.svelte';
	import ProgramMap from './ProgramMap.svelte';
	import ProgramTable from './ProgramTable.svelte';

	export let plan, program, programs;

	const { words, best_option: best } = program;
	const [toPlanIt, command] = words.how_to_plan_it.split(': ');
</script>

<Answer>{(program.customers_in_need && program.headline) || whyNoWeek(plan, program)}</Answer>

{#if program.customers_in_need}
	<p id="need">{words.need} {words.guess}</p>
	{#if best}<Options {program} />{/if}
	{#if command}<p id="advice">This program does not allow the best option. {toPlanIt}: <code>{command}</code></p>{/if}
	<Notices {program} />

	{#if hasPlan(program)}
		<h2>This program's plan: {modeName(shownOption(program))}</h2>
		<p id="plan">{words.plan}</p>
		<Fetched names={mapFiles(program)} let:files><ProgramMap {plan} {program} {files} /></Fetched>
	{:else if program.headline}
		<p id="plan"><strong>This program has no plan.</strong> {program.verdict}</p>
	{/if}
{/if}

{#if program.how_sure}
	<h2>How sure is this?</h2>
	<div class="pair">
		<Fetched names={filesOf(program, 'budgets')} let:files>
			<DemandChart {program} demand={files.budgets.demand} />
		</Fetched>
		<div id="how-sure">
			{#if hasPlan(program)}<p>{program.verdict}</p>{/if}
			<p>{program.how_sure}</p>
			{#if hasPlan(program)}
				<p>
					<PageLink to="budget">Try your own demand and prices</PageLink>, or
					<PageLink to="brief">print a brief for a funder</PageLink>.
				</p>
			{/if}
		</div>
	</div>
{/if}

<ProgramTable {plan} {programs} {program} />

{#if words.changes}
	<h2>What changed since {words.since}</h2>
	<ul class="markdown" id="program-changes">
		{#each words.changes as sentence}<li>{sentence.replaceAll('`', '')}</li>{/each}
	</ul>
{/if}

<Terms {plan} view={program} />

<style>
	#how-sure {
		margin-top: 1.25rem;
	}
	ul {
		padding-left: 1.2em;
		list-style: disc;
	}
</style>
