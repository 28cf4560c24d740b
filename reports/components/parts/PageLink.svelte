<!-- A link to another page, which keeps the selection. -->
<script>
	import { base } from '$app/paths';
	import { page } from '$app/stores';

	export let to;
</script>

<a class="link" href="{base}/{to}/{$page.url.search}"><slot /></a>
