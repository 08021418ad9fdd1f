<!-- @component A schedule's firings. The next one can be dragged to another tick. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import X from '@lucide/svelte/icons/x';
  import type { Series, Track } from '#shared/api/debugging/timeline.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { formatNumber, shortId } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import { dragging, type Drag } from '../dragging.ts';
  import Lane from '../Lane.svelte';
  import { drawSeries } from './firings.ts';
  import LaterFiring from './LaterFiring.svelte';
  import { cancel, duplicate, edit, retime } from './schedule-edits.ts';

  type Pending = Series & { readonly due: number };

  const { track }: { track: Track } = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { axis } = debugging;

  /** The schedule last taken hold of, which is the one that the buttons act on. */
  let chosenToken = $state<string>();
  /** Where a firing is being moved to. */
  let moved = $state.raw<Pending>();

  const label = $derived(shortId(track.label));
  const pending = $derived(track.series.filter((series): series is Pending => series.due !== undefined));
  const next = $derived(pending.toSorted((a, b) => a.due - b.due).at(0));
  const chosen = $derived(pending.find(({ token }) => token === chosenToken) ?? next);
  const note = $derived(next && `in ${formatNumber(Math.max(0, next.due - editor.status.tick))}`);
  const drawing = $derived(drawSeries(track.series, axis, editor.status.tick));

  function propose(series: Pending, tick: number): void {
    moved = { ...series, due: Math.max(tick, editor.status.tick + 1) };
  }

  async function settle(series: Pending, kept: boolean): Promise<void> {
    if (kept && moved && moved.due !== series.due) await retime(editor, moved.token, moved.due);
    moved = undefined;
  }

  function grab(series: Pending, press: PointerEvent): Drag {
    void debugging.pause();
    return {
      move: (x) => propose(series, axis.tickAt(axis.x(series.due) + x - press.clientX)),
      end: (kept) => settle(series, kept),
    };
  }

  /** Held arrows gather into one input, made when the key comes up. */
  function onkeydown(series: Pending, event: KeyboardEvent): void {
    const heading = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (heading) propose(series, (moved ?? series).due + heading * (event.shiftKey ? 10 : 1));
    else if (event.key === 'Enter') void edit(editor, series.token);
    else if (event.key === 'Delete') void cancel(editor, series.token);
    else return;
    event.preventDefault();
  }
</script>

<Lane {note}>
  {#snippet name()}
    <button
      type="button"
      class="truncate"
      class:muted={!chosen}
      onclick={() => track.pos.some(Boolean) && editor.lookAt(track)}
      {@attach tooltip(shortId(track.description))}
    >
      {label}
    </button>
  {/snippet}

  <svg aria-hidden="true">
    {#each Object.entries(drawing) as [part, path] (part)}<path class={part} d={path} />{/each}
  </svg>
  {#each pending as series (series.token)}
    {@const isMoving = moved?.token === series.token}
    {@const due = isMoving && moved ? moved.due : series.due}
    {#if isMoving || axis.shows(due)}
      <div
        class="handle"
        role="slider"
        tabindex="0"
        aria-label="Next firing of {label}"
        aria-valuemin={editor.status.tick + 1}
        aria-valuemax={Math.max(due, axis.tickAt(axis.width))}
        aria-valuenow={due}
        style:left="{axis.x(due)}px"
        onfocus={() => (chosenToken = series.token)}
        ondblclick={() => edit(editor, series.token)}
        onkeydown={(event) => onkeydown(series, event)}
        onkeyup={({ key }) => key.startsWith('Arrow') && settle(series, true)}
        {@attach dragging((press) => grab(series, press))}
        {@attach tooltip('Drag to retime. Double-click to edit.')}
      >
        {#if isMoving}<span>{formatNumber(due)}</span>{/if}
      </div>
    {/if}
  {/each}
  {#if next && next.due > axis.to && !moved}<LaterFiring {label} due={next.due} />{/if}

  {#snippet actions()}
    {#if chosen}
      {@const { token } = chosen}
      <IconButton icon={Pencil} label="Edit {label}" size="small" onclick={() => edit(editor, token)} />
      <IconButton
        icon={Copy}
        label="Duplicate {label}"
        size="small"
        onclick={() => duplicate(editor, token)}
      />
      <IconButton icon={X} label="Cancel {label}" size="small" onclick={() => cancel(editor, token)} />
    {/if}
  {/snippet}
</Lane>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
  }

  .line {
    stroke: var(--border-strong);
  }

  .past {
    fill: var(--text-muted);
  }

  .coming {
    fill: var(--field);
    stroke: var(--text-muted);
  }

  .cancels {
    stroke: var(--danger);
    stroke-width: 1.5;
  }

  .handle {
    position: absolute;
    top: 0;
    width: 18px;
    height: 100%;
    border-radius: var(--radius);
    cursor: ew-resize;
    translate: -50%;
    touch-action: none;
  }

  .handle::before {
    content: '';
    position: absolute;
    inset: 0;
    width: 9px;
    height: 9px;
    margin: auto;
    border-radius: 1.5px;
    background: var(--accent);
    rotate: 45deg;
  }

  .handle:hover::before {
    scale: 1.2;
  }

  span {
    position: absolute;
    top: 3px;
    left: 100%;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--raised);
    font-size: var(--text-small);
  }
</style>
