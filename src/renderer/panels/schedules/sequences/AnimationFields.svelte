<script lang="ts">
  import { MAX_FRAMES } from '#shared/api/sequences.ts';
  import { boundsOf, cellsIn } from '#shared/editing/region.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import BlockField from '../../../fields/BlockField.svelte';
  import Button from '../../../ui/Button.svelte';
  import Field from '../../../ui/Field.svelte';
  import { formatCount, formatSeconds } from '../../../ui/format.ts';
  import NumberField from '../../../ui/NumberField.svelte';
  import PosField from '../../../ui/PosField.svelte';
  import Select from '../../../ui/Select.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import BlockPicker from '../BlockPicker.svelte';
  import { DIRECTIONS, EASING_CHOICES, ORDER_CHOICES, SOUNDS } from './choices.ts';
  import { distanceOf, GLIDE_FRAMES } from './fields.ts';
  import NamePicker from './NamePicker.svelte';
  import type { StepForm } from './step-form.svelte.ts';

  let { form = $bindable() }: { form: StepForm } = $props();
  const editor = getEditor();
  const { kind } = $derived(form);
  const hasSelection = $derived(editor.selection.length > 0);

  function capture(): void {
    const page = boundsOf(editor.selection);
    if (form.fields.pages.length === 0) form.fields.pos = page.min;
    form.fields.pages = [...form.fields.pages, page];
  }
</script>

{#if form.kept}
  <Field label="Blocks">
    <span class="grow">{formatCount(cellsIn(form.kept), 'block')}</span>
    <Button disabled={!hasSelection} onclick={() => (form.kept = undefined)}>Take the selection</Button>
  </Field>
{/if}
{#if kind === 'slide'}
  <Field label="Towards">
    <Select options={DIRECTIONS} bind:value={form.fields.direction} />
    <NumberField
      label="Distance"
      min={1}
      max={MAX_FRAMES}
      unit="blocks"
      bind:value={() => distanceOf(form.fields, form.region), (typed) => (form.fields.distance = typed)}
    />
  </Field>
{:else if kind === 'reveal' || kind === 'remove'}
  <Field label="Order"><Select options={ORDER_CHOICES} bind:value={form.fields.order} /></Field>
{:else if kind === 'blink' || kind === 'toggle'}
  {#if kind === 'blink'}
    <Field label="Count">
      <NumberField min={1} max={MAX_FRAMES} unit="times" bind:value={form.fields.times} />
    </Field>
  {/if}
  <Field label="With"><BlockField placeholder="Its other state" bind:value={form.fields.block} /></Field>
{:else if kind === 'glide'}
  <Field label="Move by"><PosField bind:value={form.fields.offset} /></Field>
  <Field label="Turn">
    <NumberField min={-3600} max={3600} step="any" unit="°" bind:value={form.fields.turn} />
    <NumberField label="Scale" prefix="Scale" min={0} max={64} step="any" bind:value={form.fields.scale} />
  </Field>
  <Field label="Easing"><Select options={EASING_CHOICES} bind:value={form.fields.easing} /></Field>
  <Field label="Frames">
    <NumberField
      min={1}
      max={MAX_FRAMES}
      bind:value={() => form.fields.frames ?? GLIDE_FRAMES, (typed) => (form.fields.frames = typed)}
    />
  </Field>
{:else}
  <Field label="Frames" hint="{formatCount(form.fields.pages.length, 'frame')} captured">
    <Button disabled={!hasSelection} onclick={capture}>Capture</Button>
    <Button
      disabled={form.fields.pages.length === 0}
      onclick={() => (form.fields.pages = form.fields.pages.slice(0, -1))}
    >
      Drop the last
    </Button>
  </Field>
  <Field label="Show at"><BlockPicker bind:value={form.fields.pos} /></Field>
{/if}
{#if kind !== 'toggle'}
  <Field label="Every">
    <NumberField min={1} max={1_000_000} unit="ticks · {formatSeconds(form.every)}" bind:value={form.every} />
  </Field>
{/if}
<Field label="Sound"><NamePicker names={SOUNDS} placeholder="None" bind:value={form.sound} /></Field>
<Field label=""><Switch label="Play in reverse" bind:checked={form.reverse} /></Field>
