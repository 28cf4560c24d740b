<script>
	import '../app.css';
	import '$report/report.css';
	import { onMount } from 'svelte';
	import Credits from '$components/frame/Credits.svelte';
	import Masthead from '$components/frame/Masthead.svelte';
	import NotFound from '$components/frame/NotFound.svelte';
	import Selectors from '$components/frame/Selectors.svelte';
	import Warnings from '$components/frame/Warnings.svelte';

	export let data;
	$: ({ plans, plan, programs, program, ranksCounties } = data.inputs);

	onMount(() => document.getElementById('opening')?.remove());
</script>

<Masthead {plan} {program} />
{#if data.missing}
	<main class="column" tabindex="-1"><NotFound missing={data.missing} {...data.inputs} /></main>
{:else}
	<Selectors {plans} {plan} {programs} {program} {ranksCounties} />
	<!-- A new selection makes the page afresh, so it never shows two plans' figures together. -->
	{#key `${plan.view_name} ${program?.view_name} ${ranksCounties}`}
		<main class="column" data-plan={plan.plan_id} data-program={program?.view_name} tabindex="-1">
			{#if !ranksCounties}<Warnings {plan} />{/if}
			<slot />
		</main>
	{/key}
	<Credits plans={ranksCounties ? plans : [plan]} />
{/if}
