<!-- Stands where a table is empty, and says what would fill it. -->
<div><slot /></div>

<style>
	div {
		max-width: 48rem;
		margin: 0.5rem 0 1rem;
		padding: 0.8rem 1rem;
		border: 1px dashed #b9c3cc;
		border-radius: 8px;
		color: var(--muted);
		font-size: 0.9rem;
		line-height: 1.55;
	}
</style>
