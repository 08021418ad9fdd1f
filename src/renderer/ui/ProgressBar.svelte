<script lang="ts">
  import { clamp } from '#shared/clamp.ts';

  /** `value` runs from 0 to 1. */
  const { value, label }: { value: number; label: string } = $props();
  const percent = $derived(Math.round(clamp(value, 0, 1) * 100));
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
  <div class="done" style:width="{percent}%"></div>
</div>

<style>
  .track {
    width: var(--width, 100%);
    height: 4px;
    border-radius: 2px;
    background: var(--border-strong);
    overflow: hidden;
  }

  .done {
    height: 100%;
    background: var(--accent-fill);
    transition: width var(--quick);
  }
</style>
