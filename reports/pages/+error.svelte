<script>
	import { page } from '$app/stores';
</script>

<h1 class="title">This page could not be shown</h1>
<p role="alert">{$page.error?.message} Reloading may help.</p>
