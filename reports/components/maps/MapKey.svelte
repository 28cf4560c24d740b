<!-- A marker or a line, as it looks on the maps. -->
<script>
	export let kind;
</script>

<i class="key mark {kind}"><span>{kind === 'depot' ? 'G' : ''}</span></i>

<style>
	.key {
		flex: none;
		width: 15px;
		height: 15px;
		font-size: 8px;
		font-style: normal;
	}
	.deserts {
		border: 1px solid #8aa0a6;
		background: #aedbb6;
	}
	.streets {
		height: 2px;
		background: #a9b2ba;
	}
	.districts {
		height: 0;
		border-top: 2px dashed #6b5b95;
	}
	.served,
	.door,
	.retailer,
	.left-out {
		width: 8px;
		height: 8px;
		border-radius: 50%;
	}
	.served {
		background: var(--hub);
	}
	.door {
		background: #a84d86;
	}
	.retailer {
		background: #946200;
	}
	.left-out {
		border: 1.5px solid var(--left-out);
	}
</style>
