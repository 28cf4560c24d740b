<!-- Shows its content once the named data files have arrived, and hands them to it in order. -->
<script>
	import { readFile } from '$report/database.js';

	export let names;

	const loading = Promise.all(names.map(readFile));
</script>

{#await loading}
	<p class="small" aria-busy="true">Loading the map…</p>
{:then files}
	<slot {files} />
{:catch error}
	<p role="alert">{error.message}</p>
{/await}
