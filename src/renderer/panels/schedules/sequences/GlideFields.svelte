<script lang="ts">
  import { MAX_FRAMES } from '#shared/api/sequences.ts';
  import { boundsOf, cellCentre, mapPos } from '#shared/editing/region.ts';
  import type { Pos, Region } from '#shared/geometry.ts';
  import Field from '../../../ui/Field.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import PosField from '../../../ui/PosField.svelte';
  import Select from '../../../ui/Select.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import BlockPicker from '../BlockPicker.svelte';
  import { AXIS_CHOICES, EASING_CHOICES } from './choices.ts';
  import type { Fields } from './fields.ts';

  let { region, fields = $bindable() }: { region: Region; fields: Fields } = $props();

  function hingeOn(block: Pos | undefined): void {
    fields.pivot = block && cellCentre(block);
  }
</script>

<Field label="Move by"><PosField bind:value={fields.offset} /></Field>
<Field label="Turn">
  <NumberField min={-3600} max={3600} step="any" unit="°" bind:value={fields.turn} />
  <NumberField label="Scale" prefix="Scale" min={0} max={64} step="any" bind:value={fields.scale} />
</Field>
{#if fields.turn !== 0 || fields.scale !== 1}
  <Field label="About">
    {#if fields.turn !== 0}<Select options={AXIS_CHOICES} bind:value={fields.axis} />{/if}
    <Switch
      label="A hinge"
      bind:checked={
        () => fields.pivot !== undefined,
        (on) => hingeOn(on ? (region.length > 0 ? boundsOf(region).min : fields.pos) : undefined)
      }
    />
  </Field>
  {#if fields.pivot}
    {@const block = mapPos(fields.pivot, Math.floor)}
    <Field label="Hinge"><BlockPicker bind:value={() => block, hingeOn} /></Field>
  {/if}
{/if}
<Field label="Easing">
  <Select options={EASING_CHOICES} bind:value={fields.easing} />
  <NumberField label="Frames" unit="frames" min={1} max={MAX_FRAMES} bind:value={fields.glideFrames} />
</Field>
