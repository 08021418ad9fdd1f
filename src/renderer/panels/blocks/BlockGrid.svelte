<!-- @component Blocks to take in hand. It is one stop for Tab, and the arrow keys move within it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { splitState } from '#shared/blocks/states.ts';
  import { clamp } from '#shared/clamp.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { getWorkbench } from '../../tools/kit/current.ts';
  import VirtualList from '../../ui/VirtualList.svelte';
  import BlockButton from './BlockButton.svelte';

  const CELL = 38;
  const MARGINS = 22;

  const { names }: { names: readonly string[] } = $props();
  const editor = getEditor();
  const bench = getWorkbench();

  let grid: HTMLElement;
  let list: VirtualList<number>;
  let width = $state(0);

  const held = $derived(splitState(editor.block).name);
  const columns = $derived(Math.max(1, Math.floor((width - MARGINS) / CELL)));
  const rowStarts = $derived(
    Array.from({ length: Math.ceil(names.length / columns) }, (_, row) => row * columns),
  );

  export async function focus(index: number): Promise<void> {
    list.reveal(Math.floor(index / columns));
    await tick();
    grid.querySelector<HTMLElement>(`[data-index="${index}"]`)?.focus();
  }

  function move(event: KeyboardEvent, from: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step) return;
    event.preventDefault();
    void focus(clamp(from + step, 0, names.length - 1));
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (it hears the keys of the list and its buttons) -->
<div
  class="grid"
  bind:this={grid}
  bind:clientWidth={width}
  onkeydown={(event) => move(event, Number((event.target as HTMLElement).dataset.index ?? -Infinity))}
>
  <VirtualList label="Blocks" items={rowStarts} rowHeight={CELL} bind:this={list}>
    {#snippet row(start)}
      <div class="cells" style:--columns={columns}>
        {#each names.slice(start, start + columns) as name, column (name)}
          {@const block = editor.defaultState(name)}
          <BlockButton
            {block}
            held={name === held}
            tabindex={-1}
            data-index={start + column}
            onclick={() => bench.hold(block)}
          />
        {/each}
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .grid {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 120px;
    padding: var(--space-1) 0 0 6px;
  }

  .cells {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(var(--columns), 1fr);
    gap: 2px;
  }
</style>
