<!-- @component The steps that wait: the next few in order, and then all of them by phase and by what acts. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { SvelteSet } from 'svelte/reactivity';
  import type { StepView } from '#shared/api/debugging/steps.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { formatNumber, shortId } from '../../../ui/format.ts';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import Happening from '../Happening.svelte';
  import { PHASES } from './phases.ts';
  import { groupQueue } from './queue-groups.ts';
  import { queuedShapes } from './step-shapes.ts';

  /** A queue no longer than this is not grouped. */
  const SHORT = 8;
  const NEXT = 3;
  const MAX_LISTED_IN_GROUP = 200;

  const { queue }: { queue: readonly StepView[] } = $props();
  const editor = getEditor();
  const isShort = $derived(queue.length <= SHORT);
  const groups = $derived(isShort ? [] : groupQueue(queue));
  /** Groups go by their text, so that one stays open from step to step. */
  const opened = new SvelteSet<string>();
  let pointedAt = $state<string>();

  drawOverlay('queued', () =>
    queuedShapes(isShort ? [] : queue.filter(({ text }) => text === pointedAt), editor.dimension),
  );
</script>

{#snippet line(step: StepView, turn: number)}
  <li><Happening text={step.text} tick={turn} pos={step.pos} onclick={() => editor.lookAt(step)} /></li>
{/snippet}

<ol aria-label="Queued steps">
  {#each queue.slice(0, isShort ? SHORT : NEXT) as step, index (index)}{@render line(step, index + 1)}{/each}
</ol>
{#each groups as { phase, count, alike } (phase)}
  <div role="group" aria-label="Queued: {PHASES[phase]}">
    <p class="phase row muted"><span class="grow">{PHASES[phase]}</span>{formatNumber(count)}</p>
    {#each alike as steps (steps[0].text)}
      {@const { text } = steps[0]}
      <button
        type="button"
        class="row"
        aria-expanded={opened.has(text)}
        onclick={() => opened.delete(text) || opened.add(text)}
        onpointerenter={() => (pointedAt = text)}
        onpointerleave={() => (pointedAt = undefined)}
        onfocus={() => (pointedAt = text)}
        onblur={() => (pointedAt = undefined)}
      >
        <ChevronRight size={12} class="muted" aria-hidden="true" />
        <span class="grow truncate">{shortId(text)}</span>
        <span class="muted">{formatNumber(steps.length)}</span>
      </button>
      {#if opened.has(text)}
        <ol class="members">
          {#each steps.slice(0, MAX_LISTED_IN_GROUP) as step (step.turn)}{@render line(
              step,
              step.turn,
            )}{/each}
          {#if steps.length > MAX_LISTED_IN_GROUP}
            <li class="muted">… and {formatNumber(steps.length - MAX_LISTED_IN_GROUP)} more</li>
          {/if}
        </ol>
      {/if}
    {/each}
  </div>
{/each}

<style>
  .phase {
    padding-top: 6px;
    border-top: 1px solid var(--border);
    font-size: var(--text-small);
    font-weight: 600;
  }

  button {
    gap: var(--space-1);
    width: calc(100% + 2 * var(--space-1));
    height: 22px;
    margin: 0 calc(-1 * var(--space-1));
    padding: 0 var(--space-1);
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
  }

  [aria-expanded='true'] > :global(svg) {
    rotate: 90deg;
  }

  .members {
    padding-left: var(--space-3);
  }
</style>
