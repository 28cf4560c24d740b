<!-- Each desert tract, grouped by the flags that USDA gives it. -->
<script>
	import { count } from '$report/format.js';
	import { distinct, only } from '$report/rows.js';

	export let plan, tracts;

	const FLAGS = {
		'1_and_10': '1 and 10 miles',
		half_and_10: '½ and 10 miles',
		'1_and_20': '1 and 20 miles',
		vehicle: 'vehicle access'
	};
	const deserts = only(tracts, 'is_desert', true);
	const inWords = (flags) =>
		flags ? `Flagged by USDA at ${flags.split(', ').map((flag) => FLAGS[flag]).join('; ')}` : 'USDA flag not known';
</script>

{#if plan.deserts === 'current'}
	<p>
		These tracts are our own estimate, by USDA's rule on current data. <strong>They are not USDA's
		designation</strong>, and its Food Access Research Atlas was not read: look each one up there
		before a grant application cites it.
	</p>
{:else}
	<p>
		USDA's Food Access Research Atlas flags a low-income, low-access tract under up to four measures:
		{Object.values(FLAGS).join('; ')}. The first distance is for urban tracts, and the second for rural
		ones.
	</p>
{/if}
<dl id="flags">
	{#each distinct(deserts, 'usda_flags').sort() as flags}
		{@const flagged = only(deserts, 'usda_flags', flags)}
		<dt>{inWords(flags)} ({count(flagged.length, 'tract')})</dt>
		<dd>{flagged.map((tract) => tract.tract_geoid).join(' ')}</dd>
	{/each}
</dl>

<style>
	dl {
		font-size: 0.85em;
	}
	dt {
		margin-top: 0.3em;
		font-weight: 650;
		break-after: avoid;
	}
	dd {
		font-variant-numeric: tabular-nums;
		word-spacing: 0.5em;
	}
</style>
