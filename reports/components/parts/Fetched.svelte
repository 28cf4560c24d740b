<!-- Shows its content once the data files have arrived, and hands them to it under the same keys. -->
<script>
	import { readFile } from '$report/database.js';

	export let names;

	const keyed = async ([key, name]) => [key, await readFile(name)];
	const loading = Promise.all(Object.entries(names).map(keyed)).then(Object.fromEntries);
</script>

{#await loading}
	<p class="small" aria-busy="true">Loading…</p>
{:then files}
	<slot {files} />
{:catch error}
	<p role="alert">{error.message}</p>
{/await}
