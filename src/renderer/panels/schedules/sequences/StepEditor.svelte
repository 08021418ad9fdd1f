<!-- @component Adds an animation or an effect to a sequence, or changes one. Mount it anew for each draft. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_TICK } from '#shared/api/define.ts';
  import type { SequenceView } from '#shared/api/sequences.ts';
  import { messageOf } from '#shared/errors.ts';
  import { getEditor, type ScheduleDraft } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Field from '../../../ui/Field.svelte';
  import { formatNumber, formatSeconds } from '../../../ui/format.ts';
  import NumberField from '../../../ui/NumberField.svelte';
  import Select from '../../../ui/Select.svelte';
  import DraftForm from '../DraftForm.svelte';
  import AnimationFields from './AnimationFields.svelte';
  import { ANIMATIONS, EFFECTS, type Kind } from './choices.ts';
  import EffectFields from './EffectFields.svelte';
  import LivePreview from './LivePreview.svelte';
  import NamePicker from '../../../ui/NamePicker.svelte';
  import { StepForm } from './step-form.svelte.ts';

  const { draft, sequences }: { draft: ScheduleDraft; sequences: readonly SequenceView[] } = $props();
  const editor = getEditor();
  let form = $state(untrack(() => StepForm.of(editor, draft)));
  const { old, isAnimation } = untrack(() => form);
  const noun = isAnimation ? 'animation' : 'effect';
  const kinds: readonly { value: Kind; label: string; hint?: string }[] = isAnimation ? ANIMATIONS : EFFECTS;

  $effect.pre(() => void (form.sequences = sequences));

  const planned = $derived.by(() => {
    try {
      return { operation: form.operation };
    } catch (error) {
      return { lack: messageOf(error) };
    }
  });
  const preview = new Live(
    editor.client,
    'sequences.preview',
    () =>
      planned.operation && (isAnimation || form.kind === 'sound' || form.kind === 'particles')
        ? {
            dimension: draft.existing?.dimension ?? editor.dimension,
            operation: planned.operation,
            replacing: old,
          }
        : undefined,
    ['blocks'],
  );

  const fault = $derived(isAnimation ? (planned.lack ?? preview.error) : undefined);
  const summary = $derived.by(() => {
    const first = (old ? 0 : editor.status.tick) + form.start;
    const { ticks = 0 } = preview.value ?? {};
    if (ticks === null) return `From tick ${formatNumber(first)}, until it is stopped.`;
    if (ticks === 0) return old ? undefined : `At tick ${formatNumber(first)}.`;
    return `Ticks ${formatNumber(first)} to ${formatNumber(first + ticks)}, ${formatSeconds(ticks)}.`;
  });
</script>

<DraftForm
  title="{old ? 'Change' : 'New'} {noun}"
  verb={old ? 'Save' : 'Add'}
  lack={fault}
  send={() => form.send()}
>
  <Field label="Kind" hint={kinds.find(({ value }) => value === form.kind)?.hint}>
    <Select
      data-entry={isAnimation || form.kind !== 'title' ? '' : undefined}
      options={kinds}
      bind:value={form.kind}
    />
  </Field>
  {#if isAnimation}
    <AnimationFields bind:form />
  {:else}
    <EffectFields kind={form.kind} bind:fields={form.fields} />
  {/if}
  {#if !old}
    <Field label="Sequence">
      <NamePicker names={sequences.map(({ name }) => name)} bind:value={form.sequence} />
    </Field>
  {/if}
  <Field label={old ? 'At tick' : 'Starts in'} hint={fault ? undefined : summary}>
    <NumberField min={1} max={MAX_TICK} unit="ticks · {formatSeconds(form.start)}" bind:value={form.start} />
  </Field>
</DraftForm>

{#if preview.value && preview.asked && !preview.error}
  <LivePreview preview={preview.value} operation={preview.asked.operation} />
{/if}
