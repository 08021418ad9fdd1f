<script lang="ts">
  import FlipHorizontal from '@lucide/svelte/icons/arrow-left-right';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { AXIS_NAMES, type Axis } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import type { VisibilityControls } from './controls.svelte.ts';
  import type { Slice } from './visibility.ts';

  /** How far the slider goes from where a slice began, in blocks, along an axis that has no ends. */
  const REACH = 64;
  const LAST_LAYERS = {
    x: { lower: 'Easternmost', higher: 'Westernmost' },
    y: { lower: 'Highest', higher: 'Lowest' },
    z: { lower: 'Southernmost', higher: 'Northernmost' },
  };

  const { controls, axis, slice }: { controls: VisibilityControls; axis: Axis; slice: Slice } = $props();
  const editor = getEditor();
  const name = $derived(axis.toUpperCase());
  const limits = $derived(controls.limitsOf(axis));
  const start = untrack(() => slice.at);

  /** A small build gets the whole length of the slider. */
  const extent = new Live(editor.client, 'view.extent', () => ({ dimension: editor.dimension }), []);
  const [min, max] = $derived.by(() => {
    const build = extent.value;
    const index = AXIS_NAMES.indexOf(axis);
    const [least, most] = axis === 'y' ? limits : [start - REACH, start + REACH];
    return [
      Math.min(slice.at, start, Math.max(least, build?.min[index] ?? least)),
      Math.max(slice.at, start, Math.min(most, build?.max[index] ?? most)),
    ];
  });

  const moveTo = (at: number): void => controls.moveSlice(axis, at - slice.at);
</script>

<div>
  <input
    type="range"
    aria-label="Slide the {name} slice"
    {min}
    {max}
    style:--passed="{(100 * (slice.at - min)) / (max - min || 1)}%"
    bind:value={() => slice.at, moveTo}
  />
  <NumberField
    label="{LAST_LAYERS[axis][slice.keeps]} layer shown"
    prefix="{name} {slice.keeps === 'lower' ? '≤' : '≥'}"
    min={limits[0]}
    max={limits[1]}
    value={slice.at}
    onchange={moveTo}
  />
  <IconButton
    icon={FlipHorizontal}
    label="Show the other side of the {name} slice"
    size="small"
    onclick={() => controls.flipSlice(axis)}
  />
  <IconButton
    icon={X}
    label="Remove the {name} slice"
    size="small"
    onclick={() => controls.toggleSlice(axis)}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 80px auto auto;
    align-items: center;
    column-gap: 2px;
  }

  input {
    width: calc(100% - 6px);
    min-width: 0;
  }
</style>
