<!-- @component The step that has just run, what it changed, and what is still queued. -->
<script lang="ts">
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import ArrowRightToLine from '@lucide/svelte/icons/arrow-right-to-line';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import UndoDot from '@lucide/svelte/icons/undo-dot';
  import Video from '@lucide/svelte/icons/video';
  import { untrack } from 'svelte';
  import { MAX_QUEUE_READ } from '#shared/api/debugging/steps.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Section from '../../../fields/Section.svelte';
  import { formatNumber, shortId } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import ActionButton from '../../../window/ActionButton.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import Happening from '../Happening.svelte';
  import { keepInSight } from './follow.ts';
  import PhaseBars from './PhaseBars.svelte';
  import { PHASES } from './phases.ts';
  import Queue from './Queue.svelte';
  import { stepShapes } from './step-shapes.ts';

  const editor = getEditor();
  const debugging = getDebugging();
  const { tick, position, playing, withinTick } = $derived(editor.status);
  const live = new Live(editor.client, 'steps.state', () => (playing ? {} : { queued: MAX_QUEUE_READ }), [
    'history',
  ]);
  const step = $derived(live.value?.step);
  const hit = $derived(
    debugging.hit?.position === position && debugging.hit.tick === tick ? debugging.hit : undefined,
  );
  const record = $derived(step?.record);

  drawOverlay('step', () => (live.value && !playing ? stepShapes(live.value, editor.dimension) : []));
  $effect(() => {
    if (debugging.followsSteps && !playing && record !== undefined)
      untrack(() => step && keepInSight(editor, step));
  });
</script>

{#snippet more(total: number, listed: number)}
  {#if total > listed}<p class="muted">… and {formatNumber(total - listed)} more</p>{/if}
{/snippet}

<div class="head stack">
  <div class="controls">
    <h3 class="grow truncate">{withinTick ? 'Within' : 'End of'} tick {formatNumber(tick)}</h3>
    <IconButton
      icon={Video}
      label="Follow steps with the camera"
      shortcut={editor.keysOf('debug.follow')}
      pressed={debugging.followsSteps}
      onclick={() => editor.session.run('debug.follow')}
    />
    <ActionButton id="debug.runBackwards" icon={ArrowLeftToLine} />
    <ActionButton id="debug.stepBack" icon={UndoDot} />
    <ActionButton id="debug.stepForward" icon={RedoDot} />
    <ActionButton id="debug.runForwards" icon={ArrowRightToLine} />
  </div>
  <PhaseBars current={step?.phase} {withinTick} />
  <div class="step" role="group" aria-label="Step just run">
    {#if step}
      <p class="row">
        <span class="phase grow">{PHASES[step.phase]}</span>
        {#if step.pos}<span class="muted">{wordPos(step.pos)}</span>{/if}
      </p>
      <button
        type="button"
        class="truncate"
        onclick={() => editor.lookAt(step)}
        {@attach tooltip(shortId(step.text))}
      >
        {shortId(step.text)}
      </button>
    {:else}
      <p class="muted">
        Nothing has run in this tick. The next step skips ahead to the first thing that does.
      </p>
    {/if}
  </div>
  {#if hit}
    <p class="hit row" role="status">
      <CirclePause size={14} aria-hidden="true" />Breakpoint {hit.id}: {shortId(hit.text)}
    </p>
  {/if}
</div>

{#if live.value}
  {@const { changes, changeCount, queue, queueLength, queueTick } = live.value}
  <div class="lists">
    {#if step}
      <Section title="Changed by this step ({formatNumber(changeCount)})">
        <ul aria-label="Changed by this step">
          {#each changes as change (change.record)}
            <li>
              <Happening
                text={change.times > 1 ? `${change.text} (×${change.times})` : change.text}
                pos={change.pos}
                onclick={() => editor.lookAt(change)}
              />
            </li>
          {/each}
        </ul>
        {@render more(
          changeCount,
          changes.reduce((listed, { times }) => listed + times, 0),
        )}
      </Section>
    {/if}
    <Section
      title={queueTick === null
        ? 'Nothing is queued'
        : `${queueTick === tick ? 'Still queued in this tick' : `Queued for tick ${formatNumber(queueTick)}`} (${formatNumber(queueLength)})`}
    >
      <Queue {queue} />
      {@render more(queueLength, queue.length)}
    </Section>
  </div>
{/if}

<style>
  .head {
    padding: var(--space-2) var(--space-3) var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .controls {
    display: flex;
    align-items: center;
    gap: 3px;
  }

  .step {
    display: grid;
    min-height: 35px;
  }

  .phase {
    color: var(--accent);
    font-weight: 600;
  }

  .hit {
    color: var(--danger);
  }

  ul {
    max-height: 176px;
    margin: 0 calc(-1 * var(--space-1));
    padding: 0 var(--space-1);
    overflow: hidden auto;
  }

  .lists {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
