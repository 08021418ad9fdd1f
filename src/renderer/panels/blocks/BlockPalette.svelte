<script lang="ts">
  import BrickWall from '@lucide/svelte/icons/brick-wall';
  import Lamp from '@lucide/svelte/icons/lamp';
  import Palette from '@lucide/svelte/icons/palette';
  import Search from '@lucide/svelte/icons/search';
  import Trees from '@lucide/svelte/icons/trees';
  import Zap from '@lucide/svelte/icons/zap';
  import { isAirName } from '#shared/blocks/states.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { blockName, searchBlocks } from '../../fields/block-names.ts';
  import Section from '../../fields/Section.svelte';
  import StateFields from '../../fields/StateFields.svelte';
  import { getWorkbench } from '../../tools/kit/current.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount } from '../../ui/format.ts';
  import { rove } from '../../ui/roving.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import BlockButton from './BlockButton.svelte';
  import BlockGrid from './BlockGrid.svelte';
  import { categoryOf, type Category } from './categories.ts';
  import { recentBlocks } from './remembered.ts';

  const FILTERS = [
    { value: 'all', label: 'All' },
    { value: 'building', label: 'Building', icon: BrickWall },
    { value: 'colours', label: 'Colours', icon: Palette },
    { value: 'nature', label: 'Nature', icon: Trees },
    { value: 'redstone', label: 'Redstone', icon: Zap },
    { value: 'functional', label: 'Functional', icon: Lamp },
  ] as const;

  const editor = getEditor();
  const bench = getWorkbench();
  let query = $state('');
  let filter = $state<Category | 'all'>('all');
  let grid = $state<BlockGrid>();

  const names = $derived(editor.catalog.all().flatMap(({ name }) => (isAirName(name) ? [] : name)));
  const found = $derived(
    searchBlocks(filter === 'all' ? names : names.filter((name) => categoryOf(name) === filter), query),
  );
  const recent = $derived(recentBlocks(editor));

  $effect(() =>
    editor.panelWanted.add(({ id }) => {
      if (id === 'blocks') [query, filter] = ['', 'all'];
    }),
  );

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') {
      event.preventDefault();
      void grid?.focus(0);
    } else if (event.key === 'Enter' && found.length > 0) {
      bench.hold(editor.defaultState(found[0]));
      query = '';
      editor.viewport?.element.focus();
    }
  }
</script>

<div class="filters stack">
  <TextField
    label="Search blocks"
    placeholder="Search {formatCount(names.length, 'block')}"
    icon={Search}
    data-entry
    bind:value={query}
    oninput={() => (filter = 'all')}
    {onkeydown}
  />
  <Segmented label="Kind of block" options={FILTERS} bind:value={filter} />
</div>
{#if query === ''}
  <div class="recent" role="group" aria-label="Recent blocks">
    <span class="muted" aria-hidden="true">Recent</span>
    {#each recent as block, index (block)}
      <BlockButton
        {block}
        held={block === editor.block}
        tabindex={index === 0 ? 0 : -1}
        onclick={() => bench.hold(block)}
        onkeydown={rove}
      />
    {/each}
  </div>
{/if}
{#if found.length > 0}
  {#key found}<BlockGrid names={found} bind:this={grid} />{/key}
{:else}
  <EmptyState
    title="No block matches"
    hint="These are the blocks of Minecraft {editor.project.gameVersion}."
  />
{/if}
<div class="held">
  <Section title="In hand: {blockName(editor.block)}" remember="held">
    {#if editor.block.includes('[')}
      <StateFields state={editor.block} onchange={(block) => (editor.block = block)} />
    {:else}
      <p class="muted">It has no properties to set.</p>
    {/if}
  </Section>
</div>

<style>
  .filters {
    gap: 6px;
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  .recent {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--border);
    overflow: hidden;
  }

  .recent > span {
    margin-right: var(--space-1);
    font-size: var(--text-small);
  }

  .held {
    flex: none;
    max-height: 40%;
    margin-bottom: -1px;
    border-top: 1px solid var(--border);
    overflow: auto;
  }
</style>
