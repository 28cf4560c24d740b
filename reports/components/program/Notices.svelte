<!-- What to know before trusting a program's plan. The brief leaves out the settings that would help. -->
<script>
	export let program;
	export let kinds = undefined; // all, unless given
	export let withRemedies = true;
</script>

{#each program.words.warnings as [kind, message, remedy]}
	{#if kinds?.includes(kind) ?? true}
		<p class="callout" data-notice={kind}>{message} {withRemedies ? remedy : ''}</p>
	{/if}
{/each}
