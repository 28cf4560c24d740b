<dl><slot /></dl>

<style>
	dl {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
		gap: 0.75rem;
		margin: 1.25rem 0 0.75rem;
	}
</style>
