<!-- Evidence's table, without its download: that would let a name run as a spreadsheet formula. -->
<script>
	import { DataTable } from '@evidence-dev/core-components';

	export let name, data;
	export let rows = 15;
	export let narrow = false;

	// Evidence sorts a column on a click alone.
	function sortsByKeyboard(box) {
		const reach = () =>
			box.querySelectorAll('th').forEach((title) => title.textContent.trim() && (title.tabIndex = 0));
		const redraws = new MutationObserver(reach);
		reach();
		redraws.observe(box, { childList: true, subtree: true });
		box.addEventListener('keydown', (event) => {
			if (event.target.tagName !== 'TH' || !['Enter', ' '].includes(event.key)) return;
			event.preventDefault();
			event.target.click();
		});
		return { destroy: () => redraws.disconnect() };
	}
</script>

<div data-table={name} class:narrow use:sortsByKeyboard>
	<DataTable {data} {rows} downloadable={false} wrapTitles={true} formatColumnTitles={false}>
		<slot />
	</DataTable>
</div>

<style>
	.narrow {
		max-width: 48rem;
	}
	div :global(table) {
		font-size: 0.85rem;
	}
	div :global(td) {
		padding-block: 0.35rem;
	}
	div :global(td[style*='white-space: normal']) {
		min-width: 11.5rem;
	}
	div :global(:is(td, th):not(:first-child)) {
		padding-left: 0.75rem;
	}
	div :global(th) {
		min-width: 3.5rem;
		color: var(--muted);
		vertical-align: bottom;
	}
	div :global(td a) {
		color: var(--hub);
		font-weight: 550;
	}
	div :global(:is(a, button, input):focus-visible) {
		outline: 2px solid var(--hub) !important;
	}
	div :global(.scrollbox) {
		background: var(--more-to-the-right);
	}
	div :global(:is(table, tr, th)) {
		background-color: transparent !important;
	}
</style>
