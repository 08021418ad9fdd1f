<!-- @component A container's slots, nine to a row as in the game. One of them is chosen. -->
<script lang="ts">
  import type { ContainerView } from '#shared/api/containers.ts';
  import { itemName } from '../../fields/item-names.ts';
  import ItemIcon from '../../fields/ItemIcon.svelte';
  import { tooltip } from '../../ui/tooltip.ts';

  interface Props {
    slots: ContainerView['slots'];
    chosen: number;
    /** The user wants to type what goes in the chosen slot. */
    onedit: () => void;
    onempty: () => void;
  }

  const COLUMNS = 9;
  const STEPS: Readonly<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -COLUMNS,
    ArrowDown: COLUMNS,
  };

  let { slots, chosen = $bindable(), onedit, onempty }: Props = $props();
  let grid: HTMLElement;

  const describe = (held: ContainerView['slots'][number]): string =>
    held ? `${held.count} × ${itemName(held.id)}` : 'empty';

  function choose(slot: number): void {
    chosen = slot;
    if (!slots[slot]) onedit();
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step) {
      if (slots[chosen + step] !== undefined) chosen += step;
      grid.querySelectorAll('button')[chosen].focus();
    } else if (event.key === 'Delete' || event.key === 'Backspace') onempty();
    else return;
    event.preventDefault();
  }
</script>

<div role="radiogroup" aria-label="Slots" style:--columns={COLUMNS} bind:this={grid}>
  {#each slots as held, slot (slot)}
    <button
      type="button"
      role="radio"
      aria-label="Slot {slot}: {describe(held)}"
      aria-checked={slot === chosen}
      tabindex={slot === chosen ? 0 : -1}
      onclick={() => choose(slot)}
      {onkeydown}
      {@attach held && tooltip(describe(held))}
    >
      {#if held}<ItemIcon item={held} size={22} />{/if}
      {#if held && held.count !== 1}<b>{held.count}</b>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 36px));
    gap: 2px;
  }

  button {
    position: relative;
    display: grid;
    place-items: center;
    aspect-ratio: 1;
    border: 1px solid var(--border);
    border-radius: 3px;
    background: var(--field);
  }

  button:hover {
    border-color: var(--border-strong);
  }

  button[aria-checked='true'] {
    border-color: var(--accent);
  }

  b {
    position: absolute;
    right: 0;
    bottom: 0;
    padding: 0 1px;
    border-radius: 2px;
    background: var(--field);
    font-size: 9px;
    line-height: 1.1;
  }
</style>
