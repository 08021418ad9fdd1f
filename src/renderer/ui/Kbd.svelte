<script lang="ts">
  import { keyLabels } from './shortcuts.ts';

  const { shortcut }: { shortcut: string } = $props();
</script>

<span>
  {#each keyLabels(shortcut) as key, place (place)}<kbd>{key}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 2px;
  }

  kbd {
    min-width: 18px;
    padding: 0 var(--space-1);
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    color: var(--text-muted);
    font: var(--text-small) / 16px var(--font);
    text-align: center;
  }
</style>
