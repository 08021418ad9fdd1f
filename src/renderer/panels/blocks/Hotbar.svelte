<!-- @component Nine blocks at hand. As in the game, a block taken from elsewhere goes into the chosen slot. -->
<script lang="ts">
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import { untrack } from 'svelte';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { getWorkbench } from '../../tools/kit/current.ts';
  import { rove } from '../../ui/roving.ts';
  import ActionButton from '../../window/ActionButton.svelte';
  import BlockButton from './BlockButton.svelte';
  import { hotbarBlocks, noteRecent } from './remembered.ts';

  const editor = getEditor();
  const bench = getWorkbench();
  const first = hotbarBlocks(editor);
  let slots = $state.raw(first);
  let chosen = $state(0);

  function choose(slot: number): void {
    chosen = slot;
    bench.hold(slots[slot]);
  }

  function stow(block: string): void {
    noteRecent(editor, block);
    if (slots[chosen] === block) return;
    if (slots.includes(block)) return void (chosen = slots.indexOf(block));
    slots = slots.with(chosen, block);
    editor.preferences.set('hotbar', slots);
  }

  choose(0);
  $effect(() => {
    const { block } = editor;
    untrack(() => stow(block));
  });
  $effect(() =>
    editor.addActions(
      first.map((_, slot) => ({
        id: `hotbar.${slot + 1}`,
        label: `Hotbar slot ${slot + 1}`,
        group: 'Hotbar',
        shortcut: String(slot + 1),
        unlisted: true,
        run: () => choose(slot),
      })),
    ),
  );
  $effect(() =>
    editor.addActions([
      {
        id: 'blocks.search',
        label: 'Search blocks',
        group: 'Tools',
        keywords: 'inventory palette hold',
        shortcut: 'Mod+B',
        run: () => editor.showPanel('blocks', { focus: true }),
      },
    ]),
  );
</script>

<div class="hotbar floating" role="toolbar" aria-label="Hotbar" data-region>
  {#if bench.mix}<p class="mix floating truncate" role="status">In hand: {bench.mix}</p>{/if}
  <div class="slots">
    {#each slots as block, slot (slot)}
      <BlockButton
        {block}
        held={slot === chosen && !bench.mix}
        shortcut={editor.keysOf(`hotbar.${slot + 1}`)}
        tabindex={slot === chosen ? 0 : -1}
        onclick={() => choose(slot)}
        onkeydown={rove}
      />
    {/each}
  </div>
  <ActionButton id="blocks.search" icon={LayoutGrid} label="All blocks" />
</div>

<style>
  .hotbar {
    position: absolute;
    bottom: var(--space-2);
    left: 50%;
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: var(--space-1);
    translate: -50%;
  }

  .mix {
    position: absolute;
    bottom: calc(100% + var(--space-1));
    left: 0;
    max-width: 100%;
    padding: 2px var(--space-2);
    border-color: var(--accent);
  }

  .slots {
    display: flex;
    gap: 2px;
    padding-right: var(--space-1);
    border-right: 1px solid var(--border);
  }

  /* The minimap has the other corner. */
  @container stage (width < 700px) {
    .hotbar {
      left: var(--space-2);
      translate: none;
    }
  }

  /* Beside the code editor, all nine stay in sight. */
  @container stage (width < 410px) {
    .hotbar {
      right: var(--space-2);
    }

    .slots {
      flex: 1;
      gap: 0;
      min-width: 0;
    }

    .slots > :global(button[aria-pressed]) {
      flex: 1;
      min-width: 0;
      place-content: center;
    }

    .slots :global(img) {
      scale: 0.75;
    }
  }
</style>
