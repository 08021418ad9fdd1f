<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { blockName } from '../../fields/block-names.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import { tooltip } from '../../ui/tooltip.ts';

  interface Props extends HTMLButtonAttributes {
    block: string;
    held: boolean;
    shortcut?: string;
  }

  const { block, held, shortcut, ...rest }: Props = $props();
  const label = $derived(blockName(block));
</script>

<button type="button" aria-label={label} aria-pressed={held} {@attach tooltip(label, shortcut)} {...rest}>
  <BlockIcon {block} size={28} />
  {#if shortcut}<span class="muted" aria-hidden="true">{shortcut}</span>{/if}
</button>

<style>
  button {
    position: relative;
    display: grid;
    place-items: center;
    min-width: 36px;
    height: 36px;
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  span {
    position: absolute;
    top: 0;
    left: 3px;
    font-size: 9px;
  }
</style>
