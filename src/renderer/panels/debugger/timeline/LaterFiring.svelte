<!-- @component Stands at the end of a track whose next firing lies beyond it. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatNumber } from '../../../ui/format.ts';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';

  const { label, due }: { label: string; due: number } = $props();
  const { axis } = getDebugging();
  const purpose = $derived(`Show the firing of ${label} at tick ${formatNumber(due)}`);
</script>

<button type="button" aria-label={purpose} onclick={() => axis.fit(due)} {@attach tooltip(purpose)}>
  {formatNumber(due)}<ChevronRight size={12} aria-hidden="true" />
</button>

<style>
  button {
    position: absolute;
    inset: 0 0 0 auto;
    display: flex;
    align-items: center;
    padding: 0 2px 0 6px;
    background: var(--field);
    color: var(--accent);
    font-size: var(--text-small);
  }

  button:hover {
    color: var(--text);
  }
</style>
