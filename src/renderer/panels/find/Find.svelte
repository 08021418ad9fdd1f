<script lang="ts">
  import Telescope from '@lucide/svelte/icons/telescope';
  import X from '@lucide/svelte/icons/x';
  import { cellBox, mergeBoxes } from '#shared/editing/region.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import BlockField from '../../fields/BlockField.svelte';
  import IdField from '../../fields/IdField.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount, formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import ProgressBar from '../../ui/ProgressBar.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import MatchRow from './MatchRow.svelte';
  import { WorldSearch } from './world-search.svelte.ts';

  const KINDS = [
    { value: 'block', label: 'Block', hint: 'A name, or a mask such as #logs or lever[powered=true].' },
    { value: 'entity', label: 'Entity', hint: 'A type. Leave it empty to list every entity.' },
    {
      value: 'item',
      label: 'Item',
      hint: 'In containers, frames and hands, and in the boxes that those hold.',
    },
    { value: 'text', label: 'Text', hint: 'In signs, commands, books, names, lore and tags.' },
  ] as const;

  const editor = getEditor();
  const worldSearch = WorldSearch.of(editor);
  const { kind, typed, found, matches, running, problem } = $derived(worldSearch);
  const blocksHere = $derived(
    matches.filter(({ dimension, entity }) => dimension === editor.dimension && entity === undefined),
  );
  const summary = $derived.by(() => {
    if (found?.more) return `The nearest ${formatNumber(matches.length)}`;
    const count = formatCount(matches.length, 'match', 'matches');
    return running || found?.progress === 1 ? count : `${count} before it was stopped`;
  });
  let list = $state<{ reveal(index: number): void }>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void worldSearch.search();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    worldSearch.step(event.key === 'ArrowDown' ? 1 : -1);
    // The row that had the focus may scroll out of the list.
    (event.target as HTMLElement).closest<HTMLElement>('[role=list]')?.focus();
  }

  $effect(() => {
    const { current } = worldSearch;
    if (current >= 0) list?.reveal(current);
  });
</script>

<form class="stack" role="search" aria-label="The world" {onsubmit}>
  <Segmented
    label="What to find"
    options={KINDS}
    bind:value={worldSearch.kind}
    onchange={() => worldSearch.clear()}
  />
  <div class="query" data-entry>
    {#if kind === 'block'}
      <BlockField
        label="Block to find"
        placeholder="Block"
        bind:value={typed.block}
        onchange={(text) => worldSearch.searchIfNew(text)}
      />
    {:else if kind === 'text'}
      <TextField label="Text to find" placeholder="Words" maxlength={1000} bind:value={typed.text} />
    {:else}
      {#key kind}
        <IdField
          registry={kind === 'item' ? 'item' : 'entity_type'}
          label={kind === 'item' ? 'Item to find' : 'Entity to find'}
          placeholder={kind === 'item' ? 'Item' : 'Any entity'}
          value={typed[kind]}
          onchange={(id) => worldSearch.search(id)}
        />
      {/key}
    {/if}
    <Button type="submit" variant="primary">Find</Button>
  </div>
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
</form>

{#if running || found}
  <div class="toolbar">
    <span class="grow muted truncate" role="status">{summary}</span>
    {#if running}
      <ProgressBar label="Searching the world" value={found?.progress ?? 0} --width="90px" />
      <Button onclick={() => worldSearch.stop()}>Stop</Button>
    {:else}
      {#if blocksHere.length > 0}
        <Button onclick={() => (editor.selection = mergeBoxes(blocksHere.map(({ pos }) => cellBox(pos))))}>
          Select them
        </Button>
      {/if}
      <IconButton icon={X} label="Clear the matches" onclick={() => worldSearch.clear()} />
    {/if}
  </div>
{/if}
{#if matches.length > 0}
  <!-- svelte-ignore a11y_no_static_element_interactions (it hears keys from the list in it) -->
  <div class="matches" {onkeydown}>
    <VirtualList label="Matches" items={matches} rowHeight={40} bind:this={list}>
      {#snippet row(match, index)}
        <MatchRow
          {match}
          from={worldSearch.from}
          current={index === worldSearch.current}
          onclick={() => worldSearch.goTo(index)}
          ondblclick={() => editor.showPanel('inspector')}
        />
      {/snippet}
    </VirtualList>
  </div>
{:else if found?.progress === 1}
  <EmptyState
    title="Nothing matches"
    hint="Every chunk of every dimension was read, as it is at this tick."
  />
{:else if !running}
  <EmptyState
    icon={Telescope}
    title="Find anything in the world"
    hint={KINDS.find(({ value }) => value === kind)?.hint}
  />
{/if}

<style>
  form {
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  .query {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-1);
  }

  .matches {
    display: contents;
  }
</style>
