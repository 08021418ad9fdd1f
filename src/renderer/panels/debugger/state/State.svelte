<!-- @component The game's state at the playhead, one kind at a time. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { StateKind } from '#shared/api/debugging/state.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Checkbox from '../../../ui/Checkbox.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { formatCount } from '../../../ui/format.ts';
  import Segmented from '../../../ui/Segmented.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { FIRST_PAGE } from '../../../ui/virtual-window.ts';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import { toggled } from '../toggled.ts';
  import AddEntry from './AddEntry.svelte';
  import { KINDS } from './kinds.ts';
  import StateLine from './StateLine.svelte';

  const ROW_HEIGHT = 24;
  const OPTIONS = Object.entries(KINDS).map(([kind, { label }]) => ({ value: kind as StateKind, label }));

  const editor = getEditor();
  const filter = getDebugging().stateFilter;
  let page = $state.raw(FIRST_PAGE);
  const found = new Live(editor.client, 'state.rows', () => ({ ...filter, ...page }), ['history', 'stop']);

  function toggle(key: string): void {
    filter.toggled = toggled(filter.toggled, key);
  }
</script>

<div class="toolbar">
  <Segmented
    label="Kind of state"
    options={OPTIONS}
    bind:value={filter.kind}
    onchange={() => (filter.search = '')}
  />
  <TextField
    class="search"
    label="Search the state"
    placeholder="Search"
    icon={Search}
    maxlength={1000}
    data-entry
    bind:value={filter.search}
  />
  <Checkbox label="Just changed" bind:checked={filter.changedOnly} />
  <AddEntry kind={filter.kind} />
  {#if found.value}
    <span class="grow count muted truncate">
      {formatCount(found.value.total, 'row')}{found.value.partial ? ', and more that were not read' : ''}
    </span>
  {/if}
</div>

{#if found.error}
  <EmptyState title="The state cannot be read" hint={found.error} />
{:else if found.value && found.asked}
  {@const { total, offset, rows } = found.value}
  {@const { kind, search, changedOnly } = found.asked}
  {@const { label, hint } = KINDS[kind]}
  {#if total > 0}
    {#key kind}
      <VirtualList
        {label}
        items={rows}
        count={total}
        {offset}
        rowHeight={ROW_HEIGHT}
        onpage={(wanted) => (page = wanted)}
      >
        {#snippet row(item)}
          {#key JSON.stringify(item.subject)}<StateLine row={item} ontoggle={toggle} />{/key}
        {/snippet}
      </VirtualList>
    {/key}
  {:else if search || changedOnly}
    <EmptyState title={search ? 'Nothing matches' : 'The last step changed none of these'} />
  {:else}
    <EmptyState title="No {label.toLowerCase()} at this tick" {hint} />
  {/if}
{/if}

<style>
  .toolbar {
    white-space: nowrap;
  }

  .toolbar > :global(:is([role='radiogroup'], label)) {
    flex: none;
  }

  .toolbar > :global(.search) {
    flex: 0 20 220px;
  }

  .count {
    flex: 1 1 auto;
    text-align: right;
  }
</style>
