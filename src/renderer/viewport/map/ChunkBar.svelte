<!-- @component Under the large map: an overlay, choosing chunks by it, and deleting them. -->
<script lang="ts">
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { ChunkTest } from '#shared/api/chunks.ts';
  import Button from '../../ui/Button.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';
  import { matchesShortcut } from '../../ui/shortcuts.ts';
  import { LEGENDS, SECONDS_PER_DAY, TICKS_PER_MINUTE, type Overlay } from './chunk-overlays.ts';
  import type { MapChunks } from './map-chunks.svelte.ts';

  const OVERLAYS: readonly { value: Overlay; label: string }[] = [
    { value: 'none', label: 'No overlay' },
    { value: 'inhabited', label: 'Time inhabited' },
    { value: 'saved', label: 'Last saved' },
    { value: 'unfinished', label: 'Generation' },
  ];

  const { chunks }: { chunks: MapChunks } = $props();
  const count = $derived(chunks.chosen.size);
  let minutes = $state(1);
  let days = $state(365);

  function test(): ChunkTest {
    if (chunks.overlay === 'inhabited') return { by: 'inhabited', under: minutes * TICKS_PER_MINUTE };
    if (chunks.overlay === 'unfinished') return { by: 'unfinished' };
    return { by: 'saved', before: Date.now() / 1000 - days * SECONDS_PER_DAY };
  }

  /** The window's own keys are off while a dialog is open. */
  function onkeydown(event: KeyboardEvent): void {
    if (matchesShortcut('Mod+Z', event) && !(event.target instanceof HTMLInputElement)) void chunks.undo();
  }
</script>

<svelte:window {onkeydown} />

<div class="row bar">
  <div>
    <Select
      label="Overlay"
      options={OVERLAYS}
      value={chunks.overlay}
      onchange={(value) => (chunks.overlay = value)}
    />
  </div>
  {#if chunks.overlay === 'inhabited'}
    <span class="muted">Under</span>
    <div class="limit">
      <NumberField label="Inhabited for less than" min={0} step="any" unit="min" bind:value={minutes} />
    </div>
  {:else if chunks.overlay === 'saved'}
    <span class="muted">Older than</span>
    <div class="limit">
      <NumberField label="Last saved longer ago than" min={0} unit="days" bind:value={days} />
    </div>
  {/if}
  {#if chunks.overlay !== 'none'}
    <Button onclick={() => chunks.choose(test())}>
      {chunks.overlay === 'unfinished' ? 'Select unfinished' : 'Select these'}
    </Button>
  {/if}
  <div class="row actions">
    {#if chunks.undoable > 0}<Button icon={Undo2} onclick={() => chunks.undo()}>Undo</Button>{/if}
    <Button variant="ghost" disabled={count === 0} onclick={() => (chunks.chosen = new Set())}>
      Deselect
    </Button>
    <Button variant="danger" disabled={count === 0} onclick={() => chunks.deleteChosen()}>
      Delete {count > 0 ? count.toLocaleString('en') : ''}
      {count === 1 ? 'chunk' : 'chunks'}
    </Button>
  </div>
</div>
<div class="row bar legend">
  {#if chunks.overlay !== 'none'}
    {#each LEGENDS[chunks.overlay] as [colour, label] (label)}
      <span class="row muted"><i style:background={colour}></i>{label}</span>
    {/each}
  {/if}
  <span class="actions" role="status">{chunks.outcome}</span>
</div>

<style>
  .bar {
    flex-wrap: wrap;
  }

  /* It keeps its room, so that the map holds still. */
  .legend {
    min-height: 1lh;
  }

  .limit {
    width: 100px;
  }

  .actions {
    margin-left: auto;
  }

  i {
    width: 12px;
    height: 12px;
    border-radius: 2px;
    box-shadow: 0 0 0 1px var(--text-muted);
  }
</style>
