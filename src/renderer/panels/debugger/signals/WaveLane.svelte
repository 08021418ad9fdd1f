<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import X from '@lucide/svelte/icons/x';
  import type { Edge, Waveform } from '#shared/api/debugging/signals.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import { dragging, type Drag } from '../dragging.ts';
  import Lane from '../Lane.svelte';
  import Renamable from '../Renamable.svelte';
  import { drawWave, WAVE_HEIGHT } from './wave.ts';

  /** How near to an edge a cursor snaps to it, in pixels. */
  const SNAP = 10;

  const { waveform }: { waveform: Waveform } = $props();
  const editor = getEditor();
  const debugging = getDebugging();
  const { axis } = debugging;

  let surface: HTMLElement;
  let editing = $state(false);
  const { id, name: title, edges } = $derived(waveform);
  const wave = $derived(drawWave(waveform, axis, editor.status.firstTick, editor.status.endTick));
  const source = $derived(
    'pos' in waveform
      ? `${waveform.property} ${waveform.entity ? `of entity ${waveform.entity}` : `at ${wordPos(waveform.pos)}`}`
      : `the score of ${waveform.holder} in ${waveform.objective}`,
  );

  function edgeNear(clientX: number): Edge | undefined {
    const distance = ({ tick }: Edge): number =>
      Math.abs(surface.getBoundingClientRect().left + axis.x(tick) - clientX);
    return edges
      .filter((edge) => distance(edge) <= SNAP)
      .sort((a, b) => distance(a) - distance(b))
      .at(0);
  }

  function tickUnder(clientX: number): number {
    return edgeNear(clientX)?.tick ?? axis.tickAt(clientX - surface.getBoundingClientRect().left);
  }

  /** The first cursor, then the second, then the first again. */
  function dropCursor(tick: number): void {
    debugging.cursors = debugging.cursors.length === 1 ? [...debugging.cursors, tick] : [tick];
  }

  function measure({ clientX }: PointerEvent): Drag {
    dropCursor(tickUnder(clientX));
    const [first] = debugging.cursors;
    return { move: (x) => Math.abs(x - clientX) > 2 && (debugging.cursors = [first, tickUnder(x)]) };
  }

  function goTo(edge: Edge | undefined): void {
    if (edge) void debugging.visit({ record: edge.record });
  }

  function onkeydown(event: KeyboardEvent): void {
    const now = editor.status.tick;
    if (event.key === 'ArrowLeft') goTo(edges.findLast(({ tick }) => tick < now));
    else if (event.key === 'ArrowRight') goTo(edges.find(({ tick }) => tick > now));
    else if (event.key === 'Enter') dropCursor(now);
    else return;
    event.preventDefault();
  }
</script>

<Lane>
  {#snippet name()}
    <Renamable
      bind:editing
      name={title}
      label="Probe's name"
      onrename={(typed) => typed && editor.ask('signals.rename', { id, name: typed })}
    >
      <button
        type="button"
        class="grow truncate"
        onclick={() => 'pos' in waveform && editor.lookAt(waveform)}
        ondblclick={() => (editing = true)}
        {@attach tooltip(`${title}: ${source}`)}
      >
        {title}
      </button>
      <b class="truncate" data-testid="probe-value">{waveform.value || '–'}</b>
    </Renamable>
  {/snippet}

  <div
    class="surface"
    role="slider"
    tabindex="0"
    aria-label="Waveform of {title}. The arrows go from edge to edge, and Enter drops a cursor."
    aria-valuemax={editor.status.endTick}
    aria-valuenow={editor.status.tick}
    aria-valuetext="{waveform.value} at tick {editor.status.tick}"
    bind:this={surface}
    ondblclick={({ clientX }) => goTo(edgeNear(clientX))}
    {onkeydown}
    {@attach dragging(measure)}
  >
    <svg aria-hidden="true">
      <path class="area" d={wave.area} />
      <path class="line" d={wave.line} />
      <path class="bursts" d={wave.bursts} />
      {#each wave.labels as { x, text }, index (index)}<text {x} y={WAVE_HEIGHT / 2 + 5}>{text}</text>{/each}
    </svg>
  </div>

  {#snippet actions()}
    <IconButton icon={Pencil} label="Rename {title}" size="small" onclick={() => (editing = true)} />
    <IconButton
      icon={X}
      label="Remove {title}"
      size="small"
      onclick={() => editor.ask('signals.remove', { id })}
    />
  {/snippet}
</Lane>

<style>
  b {
    max-width: 45%;
    font-weight: 600;
  }

  .surface,
  svg {
    display: block;
    width: 100%;
    height: 100%;
    cursor: crosshair;
    touch-action: none;
  }

  .area {
    fill: var(--success);
    opacity: 0.14;
  }

  .line {
    fill: none;
    stroke: var(--success);
    stroke-width: 1.25;
  }

  .bursts {
    stroke: var(--warning);
    stroke-width: 2;
  }

  text {
    fill: var(--text);
    font-size: 10px;
  }
</style>
