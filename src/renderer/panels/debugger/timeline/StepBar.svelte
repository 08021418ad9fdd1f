<!-- @component Over the tracks: what can be done to the selected steps, and how drags snap. -->
<script lang="ts">
  import { formatCount } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { StepAction } from './step-actions.ts';
  import type { TrackEditor } from './track-editor.svelte.ts';

  const GRIDS = [
    { value: 1, label: 'No snap' },
    { value: 5, label: 'Snap 5' },
    { value: 10, label: 'Snap 10' },
    { value: 20, label: 'Snap 20' },
  ];

  const { trackEditor, actions }: { trackEditor: TrackEditor; actions: readonly StepAction[] } = $props();
</script>

<div class="bar">
  {#if trackEditor.selectedRows.length > 0}
    <div class="selection" role="group" aria-label="Selected steps">
      <span class="muted">{formatCount(trackEditor.selected.size, 'step')}</span>
      {#each actions as { label, icon, shortcut, enabled, run } (shortcut)}
        <IconButton {icon} label="{label} steps" {shortcut} size="small" disabled={!enabled} onclick={run} />
      {/each}
    </div>
  {/if}
  <div class="snap"><Select label="Snapping" options={GRIDS} bind:value={trackEditor.grid} /></div>
</div>

<style>
  .bar,
  .selection {
    display: flex;
    align-items: center;
  }

  .bar {
    --control: 22px;
    position: absolute;
    top: 2px;
    right: 3px;
    z-index: 1;
    gap: var(--space-2);
    height: 22px;
    font-size: var(--text-small);
  }

  .selection {
    padding: 0 2px 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--raised);
  }

  span {
    padding-right: var(--space-2);
  }

  .snap {
    display: flex;
    width: calc(var(--buttons) - 6px);
  }
</style>
