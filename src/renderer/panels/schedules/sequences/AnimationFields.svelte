<script lang="ts">
  import { MAX_FRAMES } from '#shared/api/sequences.ts';
  import { cellsIn } from '#shared/editing/region.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import BlockField from '../../../fields/BlockField.svelte';
  import Button from '../../../ui/Button.svelte';
  import Field from '../../../ui/Field.svelte';
  import { formatCount, formatSeconds } from '../../../ui/format.ts';
  import NumberField from '../../../ui/NumberField.svelte';
  import Select from '../../../ui/Select.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import BlockPicker from '../BlockPicker.svelte';
  import { DIRECTIONS, ORDER_CHOICES, soundsOf, SPREAD_CHOICES } from './choices.ts';
  import { distanceOf } from './fields.ts';
  import GlideFields from './GlideFields.svelte';
  import NamePicker from '../../../ui/NamePicker.svelte';
  import type { StepForm } from './step-form.svelte.ts';

  let { form = $bindable() }: { form: StepForm } = $props();
  const editor = getEditor();
  const { kind } = $derived(form);
  const hasSelection = $derived(editor.selection.length > 0);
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
      <NumberField
        min={1}
        max={MAX_FRAMES}
        unit="times"
        disabled={form.fields.endless}
        bind:value={form.fields.times}
      />
      <Switch label="For ever" bind:checked={form.fields.endless} />
    </Field>
  {:else}
    <Field label="Order"><Select options={SPREAD_CHOICES} bind:value={form.fields.spreading} /></Field>
  {/if}
  <Field label="With"><BlockField placeholder="Its other state" bind:value={form.fields.block} /></Field>
{:else if kind === 'glide'}
  <GlideFields region={form.region} bind:fields={form.fields} />
{:else}
  <Field label="Frames" hint="{formatCount(form.fields.pages.length, 'frame')} captured">
    <Button disabled={!hasSelection} onclick={() => form.capture()}>Capture</Button>
    <Button
      disabled={form.fields.pages.length === 0}
      onclick={() => (form.fields.pages = form.fields.pages.slice(0, -1))}
    >
      Drop the last
    </Button>
  </Field>
  <Field label="Show at"><BlockPicker bind:value={form.fields.pos} /></Field>
{/if}
{#if kind !== 'toggle' || form.fields.spreading !== 'together'}
  <Field label="Every">
    <NumberField min={1} max={1_000_000} unit="ticks · {formatSeconds(form.every)}" bind:value={form.every} />
  </Field>
{/if}
<Field label="Sound">
  <NamePicker names={soundsOf(editor.project.dataVersion)} placeholder="None" bind:value={form.sound} />
</Field>
<Field label=""><Switch label="Play in reverse" bind:checked={form.reverse} /></Field>
