<!-- @component Under the tracks: what can be done to the selected steps, and how drags snap. -->
<script lang="ts">
  import { formatCount } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import Select from '../../../ui/Select.svelte';
  import type { Arranging } from './arranging.svelte.ts';
  import type { StepAction } from './step-actions.ts';

  const GRIDS = [
    { value: 1, label: 'No snapping' },
    { value: 5, label: 'Snap to 5 ticks' },
    { value: 10, label: 'Snap to 10 ticks' },
    { value: 20, label: 'Snap to seconds' },
  ];

  const { arranging, actions }: { arranging: Arranging; actions: readonly StepAction[] } = $props();
</script>

<div class="bar" role="group" aria-label="Selected steps">
  {#each actions as { label, icon, shortcut, enabled, run } (shortcut)}
    <IconButton {icon} label="{label} steps" {shortcut} size="small" disabled={!enabled} onclick={run} />
  {/each}
  <span class="grow muted truncate">
    {arranging.selectedRows.length > 0
      ? `${formatCount(arranging.selected.size, 'step')} selected`
      : 'Drag a step to move it, or its end to stretch it. Double-click to edit. Shift-click to select more.'}
  </span>
  <div><Select label="Snapping" options={GRIDS} bind:value={arranging.grid} /></div>
</div>

<style>
  .bar {
    --control: 22px;
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: 2px 6px;
    border-top: 1px solid var(--border);
    font-size: var(--text-small);
  }

  span {
    padding-left: var(--space-3);
  }
</style>
