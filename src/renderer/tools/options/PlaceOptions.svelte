<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import PersonStanding from '@lucide/svelte/icons/person-standing';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { turned, upended } from '#shared/editing/turning.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { blockName } from '../../fields/block-names.ts';
  import BlockIcon from '../../fields/BlockIcon.svelte';
  import ActionButton from '../../window/ActionButton.svelte';
  import type { Orientation } from '../kit/orientation.svelte.ts';

  const { tool }: { tool: { orientation: Orientation } } = $props();
  const editor = getEditor();
  const { description } = $derived(tool.orientation);
  const turns = $derived(turned(editor.block, 1, editor.catalog) !== undefined);
  const upends = $derived(upended(editor.block, editor.catalog) !== undefined);
</script>

<div class="row">
  <BlockIcon block={editor.block} />
  <span class="truncate">{blockName(editor.block)}</span>
</div>
{#if turns || upends}
  <div class="turns">
    <span class="grow truncate muted" role="status">{description || 'As for a player'}</span>
    {#if description}<ActionButton id="place.unturn" icon={PersonStanding} />{/if}
    {#if turns}
      <ActionButton id="place.turnBack" icon={RotateCcw} />
      <ActionButton id="place.turn" icon={RotateCw} />
    {/if}
    {#if upends}<ActionButton id="place.upend" icon={ArrowUpDown} />{/if}
  </div>
{/if}

<style>
  .turns {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  span::first-letter {
    text-transform: uppercase;
  }
</style>
