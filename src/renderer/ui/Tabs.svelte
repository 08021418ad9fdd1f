<!-- @component A strip of tabs, and under it the panel of the chosen one. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { rove } from './roving.ts';
  import { tooltip } from './tooltip.ts';

  interface Props {
    value: string;
    tabs: readonly { readonly id: string; readonly title: string; readonly icon?: LucideIcon }[];
    label: string;
    /** For a narrow strip: only the chosen tab shows its title beside its icon. */
    compact?: boolean;
    children: Snippet;
  }

  let { value = $bindable(), tabs, label, compact, children }: Props = $props();
  const uid = $props.id();
</script>

<div class="strip" class:compact>
  <div role="tablist" aria-label={label}>
    {#each tabs as tab (tab.id)}
      {@const chosen = tab.id === value}
      {@const titled = chosen || !compact || !tab.icon}
      <button
        type="button"
        role="tab"
        class:bare={!titled}
        id="{uid}-{tab.id}"
        aria-label={tab.title}
        aria-selected={chosen}
        aria-controls={uid}
        tabindex={chosen ? 0 : -1}
        onclick={() => (value = tab.id)}
        onkeydown={rove}
        {@attach !titled && tooltip(tab.title)}
      >
        {#if tab.icon}<tab.icon size={14} strokeWidth={1.8} aria-hidden="true" />{/if}
        {#if titled}{tab.title}{/if}
      </button>
    {/each}
  </div>
</div>
<div role="tabpanel" id={uid} aria-labelledby="{uid}-{value}">{@render children()}</div>

<style>
  .strip {
    container-type: inline-size;
    display: flex;
    flex: none;
    align-items: center;
    height: 32px;
    padding: 0 var(--space-1);
    box-shadow: inset 0 -1px var(--border);
  }

  [role='tablist'] {
    display: flex;
    flex: 1;
    height: 100%;
    overflow-x: auto;
    scrollbar-width: none;
  }

  button {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 var(--space-2);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }

  /* Icons move closer together before any goes out of sight. */
  .bare {
    flex: 0 1 30px;
    justify-content: center;
    min-width: 20px;
    padding: 0;
  }

  /* Titles go without their icons before any goes out of sight. */
  @container (width < 720px) {
    .strip:not(.compact) button > :global(svg) {
      display: none;
    }
  }

  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }

  button[aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }

  [role='tabpanel'] {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
</style>
