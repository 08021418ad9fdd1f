<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { untrack } from 'svelte';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Button from '../../../ui/Button.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import ContextMenu from '../../../ui/menu/ContextMenu.svelte';
  import { matchesShortcut } from '../../../ui/shortcuts.ts';
  import TextField from '../../../ui/TextField.svelte';
  import { FIRST_PAGE } from '../../../ui/virtual-window.ts';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { placeItems } from '../../../window/context-menu/block-items.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import ActivityLane from '../events/ActivityLane.svelte';
  import CostLane from '../profile/CostLane.svelte';
  import TimeSheet from '../TimeSheet.svelte';
  import { TRACK_HEIGHT } from './firings.ts';
  import MarksLane from './MarksLane.svelte';
  import { stepActions } from './step-actions.ts';
  import StepBar from './StepBar.svelte';
  import { TrackEditor } from './track-editor.svelte.ts';
  import TrackLane from './TrackLane.svelte';

  /** Marks nearer together than this many pixels are merged. */
  const MARK_WIDTH = 5;

  const editor = getEditor();
  const { axis } = getDebugging();

  let search = $state('');
  let page = $state.raw(FIRST_PAGE);
  const { from, to, resolution } = $derived(axis.window(MARK_WIDTH));
  const trackEditor: TrackEditor = new TrackEditor(editor, axis, () => view.value);
  const view = new Live(
    editor.client,
    'timeline.view',
    () => ({ from, to, resolution, search, folded: [...trackEditor.folded], ...page }),
    ['history'],
  );
  const actions = $derived(stepActions(editor, trackEditor));

  function onkeydown(event: KeyboardEvent): void {
    const { target, key } = event;
    if (event.defaultPrevented || target instanceof HTMLInputElement) return;
    if (key === 'Enter' && target instanceof HTMLButtonElement) return;
    const action = actions.find(({ shortcut, enabled }) => enabled && matchesShortcut(shortcut, event));
    if (action) action.run();
    else if (matchesShortcut('Mod+A', event))
      trackEditor.select(trackEditor.rows.flatMap(({ steps }) => steps));
    else if (key === 'Escape' && trackEditor.selected.size > 0) trackEditor.select([]);
    else return;
    event.preventDefault();
  }

  // An edit can replace the bar or the field that has the focus. Keys must not then fall to the tools.
  let tracks = $state<HTMLElement>();
  let hadFocus = false;
  const shown = $derived([view.value, trackEditor.renaming]);
  $effect.pre(() => void (hadFocus = Boolean(shown && tracks?.contains(document.activeElement))));
  $effect(() => {
    if (shown && hadFocus && document.activeElement === document.body)
      tracks?.querySelector<HTMLElement>('[role=list]')?.focus();
  });

  // Undo can take away a step that is selected.
  $effect(() => {
    if (!view.value || search || view.value.total > view.value.tracks.length) return;
    const steps = new Set(view.value.tracks.flatMap((track) => track.steps));
    untrack(() => trackEditor.select([...trackEditor.selected].filter((token) => steps.has(token))));
  });

  // A new step's track may lie below those in sight.
  let list = $state<{ reveal(index: number): void }>();
  let before: { total: number; steps: readonly string[] } | undefined;
  $effect(() => {
    const { value, asked } = view;
    if (!value || asked?.search) return;
    const known = before && before.total < value.total ? before.steps : undefined;
    before = { total: value.total, steps: value.tracks.flatMap(({ steps }) => steps) };
    if (!known) return;
    const added = value.tracks.findLastIndex(({ steps }) => steps.some((token) => !known.includes(token)));
    if (added >= 0) untrack(() => list?.reveal((asked?.offset ?? 0) + added));
  });

  // The axis grows only as the timeline opens or gains a track: otherwise the ruler would shift under a pointer that is scrubbing.
  const total = $derived(view.value?.total);
  $effect(() => {
    if (total !== undefined) untrack(() => axis.include(view.value?.horizon ?? 0));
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
  <ActivityLane />
  <CostLane />
  {#if view.value?.total}<StepBar {trackEditor} {actions} />{/if}
  {#if view.error}
    <EmptyState title="The timeline cannot be read" hint={view.error} />
  {:else if view.value?.total === 0}
    <EmptyState
      title={search ? 'No track has that name' : 'Each schedule gets a track here'}
      hint={search
        ? undefined
        : `Select blocks and ${editor.howTo('schedule.animation')} to animate them. Drag along the ruler to move through time.`}
    />
  {:else if view.value}
    <!-- svelte-ignore a11y_no_static_element_interactions (it hears keys from the steps in it) -->
    <div class="tracks" bind:this={tracks} {onkeydown}>
      <VirtualList
        bind:this={list}
        label="Tracks"
        items={view.value.tracks}
        count={view.value.total}
        offset={view.asked?.offset}
        rowHeight={TRACK_HEIGHT}
        onpage={(wanted) => (page = wanted)}
      >
        {#snippet row(track)}<TrackLane {track} {trackEditor} />{/snippet}
      </VirtualList>
    </div>
  {:else}
    <EmptyState title="Reading history…" />
  {/if}
</TimeSheet>
{#if trackEditor.menuAt}
  {@const { track } = trackEditor.menuAt}
  {@const ofPlace = track?.hasPlace ? placeItems(editor, track.dimension, track.pos) : []}
  <ContextMenu
    label="Steps"
    at={trackEditor.menuAt}
    groups={[actions.filter(({ enabled }) => enabled), ofPlace]}
    onclose={() => (trackEditor.menuAt = undefined)}
  />
{/if}

<style>
  .tracks {
    display: contents;
  }

  .stale {
    --control: 22px;
    padding-block: 3px;
    color: var(--warning);
  }
</style>
