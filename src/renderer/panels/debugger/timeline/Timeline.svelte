<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { untrack } from 'svelte';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import { FIRST_PAGE } from '../../../ui/virtual-window.ts';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import CostLane from '../profile/CostLane.svelte';
  import TimeSheet from '../TimeSheet.svelte';
  import { TRACK_HEIGHT } from './firings.ts';
  import MarksLane from './MarksLane.svelte';
  import TrackLane from './TrackLane.svelte';

  /** Marks nearer together than this many pixels are merged. */
  const MARK_WIDTH = 5;

  const editor = getEditor();
  const { axis } = getDebugging();

  let search = $state('');
  let page = $state.raw(FIRST_PAGE);
  const { from, to, resolution } = $derived(axis.window(MARK_WIDTH));
  const view = new Live(editor.client, 'timeline.view', () => ({ from, to, resolution, search, ...page }), [
    'history',
  ]);

  // Only as it opens: later, the ruler would shift under a pointer that is scrubbing.
  const isRead = $derived(view.value !== undefined);
  $effect(() => {
    if (isRead) untrack(() => axis.include(view.value?.horizon ?? 0));
  });
</script>

{#if editor.status.stale}
  <div class="toolbar stale" role="status">
    <span class="grow truncate">What lies ahead was recorded under other rules or extensions.</span>
    <Button onclick={() => editor.session.run('time.resimulate')}>Resimulate from here</Button>
  </div>
{/if}
<TimeSheet horizon={view.value?.horizon}>
  {#snippet corner()}
    <TextField
      class="grow"
      icon={Search}
      label="Find a track"
      placeholder="Find a track"
      bind:value={search}
    />
  {/snippet}
  <MarksLane marks={view.value?.marks ?? []} />
  <CostLane />
  {#if view.error}
    <EmptyState title="The timeline cannot be read" hint={view.error} />
  {:else if view.value?.total === 0}
    <EmptyState
      title={search ? 'No track has that name' : 'Each schedule gets a track here'}
      hint={search ? undefined : 'Press T to make one. Drag along the ruler to move through time.'}
    />
  {:else if view.value}
    <VirtualList
      label="Tracks"
      items={view.value.tracks}
      count={view.value.total}
      offset={view.asked?.offset}
      rowHeight={TRACK_HEIGHT}
      onpage={(wanted) => (page = wanted)}
    >
      {#snippet row(track)}<TrackLane {track} />{/snippet}
    </VirtualList>
  {:else}
    <EmptyState title="Reading history…" />
  {/if}
</TimeSheet>

<style>
  .stale {
    --control: 22px;
    padding-block: 3px;
    color: var(--warning);
  }
</style>
