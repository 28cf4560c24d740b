<!-- A link to another page, which keeps the selection. -->
<script>
	import { base } from '$app/paths';
	import { page } from '$app/stores';
	import { selectionIn } from '$report/address.js';

	export let to;
</script>

<a class="link" href="{base}/{to && `${to}/`}{selectionIn($page.url)}"><slot /></a>
