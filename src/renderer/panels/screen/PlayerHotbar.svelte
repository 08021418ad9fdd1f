<!-- @component What a stand-in has to hand. -->
<script lang="ts">
  import type { PlayerView } from '#shared/api/players.ts';
  import { itemName } from '../../fields/item-names.ts';
  import ItemIcon from '../../fields/ItemIcon.svelte';
  import { tooltip } from '../../ui/tooltip.ts';

  const { player }: { player: PlayerView } = $props();
</script>

<ol aria-label="The hotbar of {player.name}">
  {#each player.hotbar as item, slot (slot)}
    {@const words = item ? `${item.count} × ${itemName(item.id)}` : 'Empty'}
    <li aria-label={words} aria-current={slot === player.selectedSlot} {@attach item && tooltip(words)}>
      {#if item}
        <ItemIcon {item} size={24} />
        {#if item.count > 1}<b>{item.count}</b>{/if}
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    position: absolute;
    bottom: 84px;
    left: 50%;
    display: flex;
    margin: 0;
    padding: 2px;
    border-radius: var(--radius);
    background: #16181cf0;
    list-style: none;
    pointer-events: auto;
    translate: -50%;
  }

  li {
    position: relative;
    display: grid;
    place-items: center;
    width: 30px;
    height: 30px;
    border: 1px solid #fff2;
  }

  li[aria-current='true'] {
    border-color: #fff;
  }

  b {
    position: absolute;
    right: 1px;
    bottom: 0;
    font-size: 10px;
    line-height: 1.1;
  }
</style>
