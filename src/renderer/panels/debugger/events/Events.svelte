<!-- @component Follows the playhead, until it is scrolled or a row is chosen. Then it holds still. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { tick, untrack } from 'svelte';
  import type { EventView } from '#shared/api/debugging/events.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { formatCount, formatNumber, shortId } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { FIRST_PAGE } from '../../../ui/virtual-window.ts';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import SaveDialog from '../SaveDialog.svelte';
  import { onTabAction } from '../../tab-actions.svelte.ts';
  import EventFilters from './EventFilters.svelte';
  import { colourOf } from './tones.ts';

  const ROW_HEIGHT = 21;
  const FORMATS = [
    { value: '.jsonl', label: 'JSON Lines' },
    { value: '.csv', label: 'CSV' },
  ];

  const editor = getEditor();
  const debugging = getDebugging();
  const { eventFilter: filter, eventsHeldAt: until } = $derived(debugging);
  const following = $derived(until === undefined);

  let page = $state.raw(FIRST_PAGE);
  let list = $state<VirtualList<EventView>>();
  let chosen = $state<number>();
  let exporting = $state(false);
  /** Until a search has been through all of history, only the latest events that it has found are shown. */
  let searching = $state(false);
  const events = new Live(
    editor.client,
    'events.list',
    () =>
      following || searching
        ? { filter, until, limit: FIRST_PAGE.limit, partial: true }
        : { filter, until, ...page },
    ['history'],
  );

  $effect(() => {
    const { partial = false, total = 0 } = events.value ?? {};
    untrack(() => {
      if (partial) void events.refresh();
      else if (searching) list?.reveal(total);
      searching = partial;
    });
  });

  function hold(): void {
    debugging.eventsHeldAt ??= events.value?.until ?? editor.status.position;
  }

  async function follow(): Promise<void> {
    debugging.eventsHeldAt = undefined;
    await tick();
    list?.reveal(events.value?.total ?? 0);
  }

  function onscrollcapture({ target }: Event): void {
    const { scrollHeight, scrollTop, clientHeight } = target as HTMLElement;
    if (scrollHeight - scrollTop - clientHeight >= ROW_HEIGHT) hold();
  }

  function placeOf({ pos, function: id, line }: EventView): string {
    return [id && `${id}:${line}`, pos && wordPos(pos)].filter(Boolean).join(' · ');
  }

  function visit(event: EventView): void {
    hold();
    chosen = event.record;
    void debugging.visit(event);
  }

  onTabAction('events.export', () => (exporting = true));
</script>

<div class="toolbar">
  <EventFilters />
  <span class="count muted grow truncate">
    {events.value ? formatCount(events.value.total, 'event') : 'Reading history…'}
    {#if searching}so far…{/if}
  </span>
  <Switch label="Follow" checked={following} onchange={(on) => (on ? follow() : hold())} />
  <IconButton
    icon={Download}
    label="Export events…"
    disabled={!events.value?.total}
    onclick={() => (exporting = true)}
  />
</div>
{#if events.error}
  <EmptyState title="The events cannot be read" hint={events.error} />
{:else if events.value?.total === 0 && !events.value.partial}
  {#if events.value.until === 0}
    <EmptyState
      title="Nothing has happened yet"
      hint="Edits, firings, messages and errors are listed here as time passes."
    />
  {:else}
    <EmptyState
      title="No event passes these filters"
      hint={following
        ? 'The list runs up to the playhead.'
        : 'The list is held. Turn on Follow to see newer events.'}
    />
  {/if}
{:else if events.value}
  <div class="rows" {onscrollcapture}>
    <VirtualList
      label="Events"
      items={events.value.events}
      count={events.value.partial ? undefined : events.value.total}
      offset={events.value.partial ? 0 : events.value.offset}
      rowHeight={ROW_HEIGHT}
      follow={following}
      onpage={(wanted) => (page = wanted)}
      bind:this={list}
    >
      {#snippet row(event)}
        <button
          type="button"
          class:muted={event.record >= editor.status.position}
          aria-current={!following && event.record === chosen}
          onpointerdown={hold}
          onclick={() => visit(event)}
        >
          <span class="tick muted">{formatNumber(event.tick)}</span>
          <span class="type truncate" style:color={colourOf(event.type)}>{event.type}</span>
          <span class="truncate">{event.type === 'message' ? event.text : shortId(event.text)}</span>
          <span class="muted truncate">{placeOf(event)}</span>
        </button>
      {/snippet}
    </VirtualList>
  </div>
{/if}

{#if exporting}
  <SaveDialog
    subject="events"
    unit="event"
    formats={FORMATS}
    save={(target) => editor.client.request('events.export', { filter, until, ...target })}
    onclose={() => (exporting = false)}
  />
{/if}

<style>
  .toolbar {
    --control: 23px;
    gap: 6px;
    padding: var(--space-1) 6px;
  }

  .count {
    margin-right: var(--space-1);
    text-align: right;
  }

  .rows {
    display: contents;
  }

  button {
    display: grid;
    grid-template-columns: minmax(52px, auto) 116px minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-3);
    padding: 0 var(--space-3) 0 var(--space-1);
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .tick {
    text-align: right;
  }

  .type {
    font-size: var(--text-small);
  }
</style>
