<!-- The sentence that a page leads with. -->
<script>
	export let verdict = undefined;
	export let isGood = false;
	export let isPlain = false; // under a heading, below the page's own answer
</script>

<div class="answer">
	{#if verdict}<div class="verdict" class:isGood>{verdict}</div>{/if}
	<div class="sentence" class:isPlain><slot /></div>
</div>

<style>
	.answer {
		margin-bottom: 1rem;
	}
	.verdict {
		display: inline-block;
		margin-bottom: 0.6rem;
		padding: 0.3rem 0.7rem;
		border-radius: 6px;
		background: #fdeee2;
		color: var(--warn);
		font-size: 0.9rem;
		font-weight: 650;
	}
	.isGood {
		background: #e1f0fa;
		color: #084f7e;
	}
	.sentence {
		max-width: 54rem;
		font-size: clamp(1.1rem, 2.4vw, 1.35rem);
		font-weight: 450;
		letter-spacing: -0.01em;
		line-height: 1.4;
	}
	.isPlain {
		font-size: 0.95rem;
	}
</style>
