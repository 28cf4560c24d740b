<!-- Each desert tract, grouped by the flags that USDA gives it. -->
<script>
	import { count } from '$report/format.js';
	import { any, distinct, only } from '$report/rows.js';

	export let plan, tracts;

	const FLAGS = {
		'1_and_10': '1 and 10 miles',
		half_and_10: '½ and 10 miles',
		'1_and_20': '1 and 20 miles',
		vehicle: 'vehicle access'
	};
	const deserts = only(tracts, 'is_desert', true).map((tract) => ({ ...tract, flags: inWords(tract) }));
	const hasAtlas = any(deserts, 'is_in_atlas') || any(deserts, 'usda_flags');

	function inWords({ usda_flags, is_in_atlas }) {
		if (usda_flags) return `Flagged by USDA at ${usda_flags.split(', ').map((flag) => FLAGS[flag]).join('; ')}`;
		return is_in_atlas ? 'Not flagged by USDA' : 'USDA flag not known';
	}
</script>

{#if plan.deserts === 'current'}
	<p>
		These tracts are our own estimate, by USDA's rule on current data. <strong>They are not USDA's
		designation.</strong>
		{#if hasAtlas}
			USDA's own flags are given for the tract of the same number. Its Atlas may predate a tract that
			was redrawn.
		{:else}
			Look each one up in its Food Access Research Atlas before a grant application cites it.
		{/if}
	</p>
{/if}
{#if hasAtlas}
	<p>
		USDA's Food Access Research Atlas flags a low-income, low-access tract under up to four measures:
		{Object.values(FLAGS).join('; ')}. The first distance is for urban tracts, and the second for rural
		ones.
	</p>
{/if}
<dl id="flags">
	{#each distinct(deserts, 'flags').sort() as flags}
		{@const flagged = only(deserts, 'flags', flags)}
		<dt>{flags} ({count(flagged.length, 'tract')})</dt>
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
		font-size: 0.85em;
		line-height: 1.3;
		word-spacing: 0.3em;
	}
</style>
