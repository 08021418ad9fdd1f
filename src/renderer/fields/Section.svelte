<!-- @component A titled part of a panel, which folds away. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { getSession } from '../client/session.svelte.ts';

  interface Props {
    title: string;
    open?: boolean;
    /** Keeps whether it is folded among the preferences, under this name. */
    remember?: string;
    /** Controls beside the title. */
    actions?: Snippet;
    children: Snippet;
  }

  let { title, open = $bindable(true), remember, actions, children }: Props = $props();
  const { preferences } = getSession();
  const isOpen = $derived(remember ? preferences.get(`section.${remember}`, open) : open);

  function toggle(): void {
    if (remember) preferences.set(`section.${remember}`, !isOpen);
    else open = !open;
  }
</script>

<section>
  <div class="heading">
    <button type="button" aria-expanded={isOpen} onclick={toggle}>
      <span class="chevron muted" class:open={isOpen}><ChevronRight size={13} aria-hidden="true" /></span>
      <span class="truncate">{title}</span>
    </button>
    {@render actions?.()}
  </div>
  {#if isOpen}<div class="content">{@render children()}</div>{/if}
</section>

<style>
  section {
    flex: none;
    border-bottom: 1px solid var(--border);
  }

  .heading {
    display: flex;
    align-items: center;
    padding-right: var(--space-2);
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
    height: 30px;
    padding-left: var(--space-2);
    font-weight: 600;
  }

  .chevron {
    display: flex;
    transition: rotate var(--quick);
  }

  .open {
    rotate: 90deg;
  }

  .content {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 2px var(--space-3) var(--space-3);
  }
</style>
