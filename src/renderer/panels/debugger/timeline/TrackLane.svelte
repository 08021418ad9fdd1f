<!-- @component A track's steps and their firings, or the heading of a group of tracks. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Focus from '@lucide/svelte/icons/focus';
  import VolumeOff from '@lucide/svelte/icons/volume-off';
  import type { TrackRow } from '#shared/api/debugging/timeline.ts';
  import { joinTrackName, splitTrackName } from '#shared/track-names.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { formatNumber, shortId, shortPath } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { tooltip } from '../../../ui/tooltip.ts';
  import { getDebugging } from '../debugging.svelte.ts';
  import Lane from '../Lane.svelte';
  import Renamable from '../Renamable.svelte';
  import Clip from './Clip.svelte';
  import { drawSeries } from './firings.ts';
  import LaterFiring from './LaterFiring.svelte';
  import type { TrackEditor } from './track-editor.svelte.ts';

  const NOT_A_STEP = 'A loop, a function or an extension schedules this. Change it there.';

  const { track, trackEditor }: { track: TrackRow; trackEditor: TrackEditor } = $props();
  const editor = getEditor();
  const { axis } = getDebugging();

  const { key, steps, group, isHeading, muted } = $derived(track);
  const label = $derived(shortId(track.label));
  const ownName = $derived(group === null || isHeading ? label : splitTrackName(label).title);
  const isFolded = $derived(isHeading && trackEditor.folded.has(track.label));
  const movable = $derived(
    track.series.filter(({ editable, firings, cancelled }) => editable && (firings !== 0 || cancelled)),
  );
  const next = $derived(Math.min(...track.series.map(({ due }) => due ?? Infinity)));
  const note = $derived(next < Infinity ? `in ${formatNumber(Math.max(0, next - editor.status.tick))}` : '');
  const drawing = $derived(
    drawSeries(
      isHeading ? [] : track.series.map((each) => trackEditor.proposed(each)),
      axis,
      editor.status.tick,
    ),
  );

  function rename(name: string): void {
    if (isHeading) void trackEditor.edit({ type: 'group', name }, steps);
    else if (name) void trackEditor.edit({ type: 'rename', name: joinTrackName(group, name) }, steps);
  }
</script>

<Lane note={muted ? 'muted' : note}>
  {#snippet name()}
    {#if isHeading}
      <IconButton
        icon={isFolded ? ChevronRight : ChevronDown}
        label="{isFolded ? 'Unfold' : 'Fold'} {label}"
        size="small"
        style="margin: 0 -8px"
        onclick={() => trackEditor.folded[isFolded ? 'delete' : 'add'](track.label)}
      />
    {/if}
    <Renamable
      bind:editing={() => trackEditor.renaming === key, () => (trackEditor.renaming = undefined)}
      name={ownName}
      label={isHeading ? "Group's name" : "Track's name"}
      onrename={rename}
    >
      <button
        type="button"
        class={[
          'truncate',
          { muted: muted || steps.length === 0, heading: isHeading, member: group !== null && !isHeading },
        ]}
        aria-pressed={trackEditor.isSelected(steps)}
        onclick={(event) => trackEditor.pick(steps, event)}
        ondblclick={() => steps.length > 0 && (trackEditor.renaming = key)}
        oncontextmenu={(event) => trackEditor.openMenu(steps, event, track)}
        {@attach tooltip(steps.length > 0 ? `${label}. Double-click to rename.` : `${label}. ${NOT_A_STEP}`)}
      >
        {shortPath(ownName)}
      </button>
    </Renamable>
  {/snippet}

  {#if !isHeading}
    {#each Map.groupBy(movable, ({ token }) => token) as [token, series] (token)}
      <Clip {trackEditor} {label} tokens={[token]} {series} />
    {/each}
  {:else if movable.length > 0}
    <Clip {trackEditor} {label} tokens={steps} series={movable} isGroup />
  {/if}
  <svg aria-hidden="true" class:silent={muted}>
    {#each Object.entries(drawing) as [part, path] (part)}<path class={part} d={path} />{/each}
  </svg>
  {#if next < Infinity && next > axis.to}<LaterFiring {label} due={next} />{/if}

  {#snippet actions()}
    {#if steps.length > 0}
      <IconButton
        icon={VolumeOff}
        label="Mute {label}"
        size="small"
        pressed={muted}
        onclick={() => trackEditor.edit({ type: 'mute', muted: !muted }, steps)}
      />
    {/if}
    {#if track.hasPlace}
      <IconButton icon={Focus} label="Look at {label}" size="small" onclick={() => editor.lookAt(track)} />
    {/if}
  {/snippet}
</Lane>

<style>
  .heading {
    font-weight: 600;
  }

  .member {
    margin-left: 22px;
  }

  button[aria-pressed='true'] {
    color: var(--accent);
  }

  svg {
    position: relative;
    display: block;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  .silent {
    opacity: 0.35;
  }

  .line {
    stroke: var(--border-strong);
  }

  .past {
    fill: var(--text-muted);
  }

  .coming {
    fill: var(--field);
    stroke: var(--text-muted);
  }

  .cancels {
    stroke: var(--danger);
    stroke-width: 1.5;
  }
</style>
