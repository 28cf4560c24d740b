<!-- A scenario's answer, with its figures and its hubs. -->
<script>
	import { mapFiles } from '$report/files.js';
	import { count, dollars, minutes, number, onFoot, wholeDollars } from '$report/format.js';
	import { FEW_VANS, headline, lessOrMore, oneDay, outOfRange, servedShare, turns, verdict } from '$report/words.js';
	import HubMap from '../maps/HubMap.svelte';
	import Answer from '../parts/Answer.svelte';
	import Fetched from '../parts/Fetched.svelte';
	import KeyFigure from '../parts/KeyFigure.svelte';
	import KeyFigures from '../parts/KeyFigures.svelte';
	import Terms from './Terms.svelte';

	export let plan;
</script>

<div id="one-day-answer">
	<Answer verdict={verdict(plan)} isGood={plan.verdict === 'worthwhile'}>{headline(plan)}</Answer>
</div>

{#if turns(plan)}<p id="turns">{turns(plan)}</p>{/if}
{#if plan.lacks_vans && plan.accepted_orders}<p id="few-vans">{FEW_VANS}</p>{/if}
{#if outOfRange(plan)}<p id="out-of-range">{outOfRange(plan)}</p>{/if}

{#if plan.accepted_orders}
	<KeyFigures>
		<KeyFigure label="Customers served" value={servedShare(plan)}>{number(plan.accepted_orders)} of {number(plan.customers)}; the county has {count(plan.desert_tracts, 'food desert')}</KeyFigure>
		<KeyFigure label="Hubs needed" value={number(plan.hubs)}>of {count(plan.partner_stores, 'partner store')}; the average walk is {onFoot(plan.mean_walk_m)}</KeyFigure>
		<KeyFigure label="An order to a hub" value={dollars(plan.hub_usd_per_order)}>{lessOrMore(plan.saved_usd_per_order, dollars)} than to the door, or {lessOrMore(plan.saved_usd, wholeDollars)} a delivery day</KeyFigure>
		<KeyFigure label="Driver time per order" value={minutes(plan.hub_paid_min / plan.accepted_orders)}>to a hub, against {minutes(plan.home_paid_min / plan.accepted_orders)} to the door</KeyFigure>
	</KeyFigures>
	<p class="small" id="one-day">{oneDay(plan)}</p>
	<Fetched names={mapFiles(plan)} let:files>
		<HubMap {plan} {files} noun="customers" />
	</Fetched>
{/if}

<Terms {plan} view={plan} />
