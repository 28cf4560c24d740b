<!-- Evidence puts a viewer beside each query, for use while writing a page. This shows nothing. -->
<script>
	export let queryID, queryResult;
</script>
