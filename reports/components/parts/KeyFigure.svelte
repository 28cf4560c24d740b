<script>
	export let label, value;
</script>

<div data-figure={label}>
	<dt>{label}</dt>
	<dd class="value">{value}</dd>
	<dd class="small"><slot /></dd>
</div>

<style>
	div {
		padding: 0.8rem 1rem;
		border: 1px solid var(--line);
		border-radius: 10px;
	}
	dt {
		color: var(--muted);
		font-size: 0.82rem;
		font-weight: 600;
	}
	.value {
		font-size: clamp(1.5rem, 4vw, 2rem);
		font-weight: 700;
		letter-spacing: -0.02em;
		line-height: 1.25;
	}
</style>
