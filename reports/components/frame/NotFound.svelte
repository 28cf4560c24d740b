<!-- Stands in for any page whose address names a county, scenario or program that is not here. -->
<script>
	import { only } from '$report/rows.js';
	import { addressOf, sideBySide } from '$report/selection.js';

	export let missing, plans, plan, programs, program;

	$: [kind, name] = missing;
	$: ofCounty = (views) => only(views, 'county_fips', plan.county_fips);
	$: links = {
		county: sideBySide(plans, plan.scenario).map((other) => [other.county_name, addressOf(other)]),
		scenario: ofCounty(plans).map((other) => [other.scenario, addressOf(other, program)]),
		program: ofCounty(programs).map((other) => [other.program, addressOf(plan, other)])
	}[kind];
</script>

<h1 class="title">Not in this report</h1>
<p id="not-found">
	There is no {kind} “{name}”{kind === 'county' ? '' : ` for ${plan.county_name}`}. It may have been
	renamed or dropped since the link was made. {links.length ? 'Choose another:' : ''}
</p>
<ul>
	{#each links.length ? links : [[plan.county_name, addressOf(plan)]] as [label, href]}
		<li><a class="link" {href}>{label}</a></li>
	{/each}
</ul>

<style>
	ul {
		columns: 14rem;
		line-height: 1.9;
	}
</style>
