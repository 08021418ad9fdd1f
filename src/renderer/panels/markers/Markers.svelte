<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Plus from '@lucide/svelte/icons/plus';
  import Video from '@lucide/svelte/icons/video';
  import { MARKER_FIELDS, MARKERS, type Marker } from '#shared/api/markers.ts';
  import { clamp } from '#shared/clamp.ts';
  import { cellCentre } from '#shared/editing/region.ts';
  import { writeFields } from '#shared/fields.ts';
  import { add, samePos, type Pos } from '#shared/geometry.ts';
  import { printCompound } from '#shared/nbt/snbt.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { LiveStorage } from '../../extensions/live-storage.svelte.ts';
  import type { CopiedRecord } from '../../extensions/storage-copy.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount, formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import RecordEditor from '../storages/RecordEditor.svelte';
  import RecordList from '../storages/RecordList.svelte';
  import { writeRecords } from '../storages/records.ts';
  import { onTabAction } from '../tab-actions.svelte.ts';

  const COLOURS = ['#4aa3ff', '#ff6b81', '#b58cff', '#2fd4d9', '#f2d94e', '#3ecf8e'];
  /** In blocks: near enough to see the place, and no further than its land is drawn. */
  const [NEAREST, FURTHEST] = [20, 160];

  const editor = getEditor();
  const live = new LiveStorage<Marker>(editor, () => MARKERS);
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  const markers = $derived(live.copy?.records.toSorted((a, b) => byName(a.data.name, b.data.name)) ?? []);
  let chosen = $state.raw<Pos>();

  const distanceFor = ({ range }: Marker): number => clamp(range * 2, NEAREST, FURTHEST);

  function describe({ pos, data: { name, colour, range } }: CopiedRecord<Marker>) {
    return {
      title: name || 'Marker',
      colour,
      detail: wordPos(pos) + (range > 0 ? ` · range ${formatNumber(range)}` : ''),
    };
  }

  async function addMarker(): Promise<void> {
    const pos = editor.aimedAt();
    if (live.copy && !markers.some((marker) => samePos(marker.pos, pos))) {
      const values = {
        name: `Marker ${markers.length + 1}`,
        colour: COLOURS[markers.length % COLOURS.length],
      };
      await writeRecords(editor, live.copy, { pos, data: printCompound(writeFields(MARKER_FIELDS, values)) });
    }
    chosen = pos;
  }

  async function cueCamera({ pos, data }: CopiedRecord<Marker>): Promise<void> {
    const away = distanceFor(data) / Math.sqrt(3);
    const target = cellCentre(pos);
    const cue = {
      type: 'camera',
      dimension: editor.dimension,
      position: add(target, [away, away, away]),
      target,
    };
    const operation = { kind: 'cue', client: await editor.ask('cues.client', {}), cue };
    editor.schedule({ task: { operation }, label: `Move the camera to ${data.name}`, pos });
  }

  onTabAction('markers.add', addMarker, () => live.copy);
</script>

<div class="toolbar">
  <span class="grow muted">{formatCount(markers.length, 'marker')}</span>
  <Button variant="primary" icon={Plus} onclick={addMarker}>New marker</Button>
</div>

{#if live.copy && markers.length > 0}
  <RecordList
    label="Markers"
    records={markers}
    {describe}
    onjump={({ pos, data }) => editor.viewport?.focus(pos, distanceFor(data))}
    bind:chosen
  />
  <RecordEditor copy={live.copy} noun="marker" bind:chosen>
    {#snippet actions(marker)}
      <IconButton
        icon={Video}
        label="Schedule a camera cue to this marker"
        onclick={() => cueCamera(marker as CopiedRecord<Marker>)}
      />
    {/snippet}
  </RecordEditor>
{:else if live.copy}
  <EmptyState
    icon={MapPin}
    title="No markers in this dimension"
    hint="A new marker goes on the block that you last clicked, or the one in the middle of the view. It shows from any distance."
  />
{/if}

<style>
  .toolbar span {
    padding-left: var(--space-1);
  }
</style>
