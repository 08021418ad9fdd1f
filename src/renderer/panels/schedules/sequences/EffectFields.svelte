<script lang="ts">
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import CommandField from '../../../fields/CommandField.svelte';
  import Button from '../../../ui/Button.svelte';
  import Field from '../../../ui/Field.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import Select from '../../../ui/Select.svelte';
  import TextField from '../../../ui/TextField.svelte';
  import BlockPicker from '../BlockPicker.svelte';
  import { COLORS, particlesOf, soundsOf, type Kind } from './choices.ts';
  import type { Fields } from './fields.ts';
  import NamePicker from '../../../ui/NamePicker.svelte';

  let { kind, fields = $bindable() }: { kind: Kind; fields: Fields } = $props();
  const editor = getEditor();
  const CALL = { line: 'function ', cursor: 'function '.length };
  const own = new Live(editor.client, 'functions.list', () => (kind === 'function' ? {} : undefined), [
    'functions',
  ]);
  const ofPacks = new Live(editor.client, 'code.complete', () => (kind === 'function' ? CALL : undefined), [
    'packs',
    'packFiles',
  ]);
  const functions = $derived(
    [...(own.value ?? []).map(({ id }) => id), ...(ofPacks.value ?? []).map(({ text }) => text)].filter(
      (id) => !id.startsWith('#'),
    ),
  );
  const colors = $derived(
    COLORS.some(({ value }) => value === fields.color)
      ? COLORS
      : [...COLORS, { value: fields.color, label: fields.color }],
  );
</script>

{#if kind === 'title' || kind === 'chat'}
  <Field label="Text"><TextField data-entry maxlength={4096} bind:value={fields.text} /></Field>
  {#if kind === 'title'}
    <Field label="Subtitle">
      <TextField placeholder="Optional" maxlength={4096} bind:value={fields.subtitle} />
    </Field>
  {/if}
  <Field label="Colour"><Select options={colors} bind:value={fields.color} /></Field>
{:else if kind === 'sound'}
  <Field label="Sound">
    <NamePicker names={soundsOf(editor.project.dataVersion)} bind:value={fields.sound} />
  </Field>
  <Field label="Volume">
    <NumberField min={0} max={1000} step="any" bind:value={fields.volume} />
    <NumberField label="Pitch" prefix="Pitch" min={0} max={2} step="any" bind:value={fields.pitch} />
  </Field>
{:else if kind === 'particles'}
  <Field label="Particle">
    <NamePicker names={particlesOf(editor.project.dataVersion)} bind:value={fields.particle} />
  </Field>
  <Field label="Count">
    <NumberField min={1} max={10_000} bind:value={fields.count} />
    <NumberField label="Spread" prefix="Spread" min={0} max={64} step="any" bind:value={fields.spread} />
  </Field>
{:else if kind === 'function'}
  <Field label="Function">
    <NamePicker names={[...new Set(functions)]} placeholder="my_map:open_gate" bind:value={fields.id} />
  </Field>
{:else if kind === 'camera'}
  <Field label="View">
    {#if fields.view}
      <Button onclick={() => (fields.view = undefined)}>Use the present view instead</Button>
    {:else}
      <span class="muted">What you see as you finish this form</span>
    {/if}
  </Field>
{:else if kind === 'command'}
  <Field label="Command"><CommandField label="Game command" bind:value={fields.command} /></Field>
{/if}
{#if kind === 'sound' || kind === 'particles' || kind === 'command'}
  <Field label="At"><BlockPicker bind:value={fields.pos} /></Field>
{/if}
