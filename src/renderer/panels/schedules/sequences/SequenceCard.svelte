<!-- @component A sequence: its steps, what starts it, and its loop. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { splitTrackName } from '#shared/track-names.ts';
  import type { SequenceEdit } from '#shared/api/debugging/timeline.ts';
  import type { SequenceView } from '#shared/api/sequences.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Section from '../../../fields/Section.svelte';
  import Field from '../../../ui/Field.svelte';
  import { formatNumber, formatSeconds } from '../../../ui/format.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import NumberField from '../../../ui/NumberField.svelte';
  import Switch from '../../../ui/Switch.svelte';
  import { openStep } from '../open-step.ts';
  import TriggerFields from './TriggerFields.svelte';

  const USUAL_PAUSE = 20;

  const { sequence }: { sequence: SequenceView } = $props();
  const editor = getEditor();
  const { name, loop } = $derived(sequence);
  const steps = new Live(editor.client, 'timeline.animations', () => ({ sequence: name }), ['history']);
  // The timeline also has those of a namesake that was removed, and those added after the playhead.
  const listed = $derived(
    steps.value?.filter((step) => step.muted || sequence.steps.some((own) => own.name === step.name)) ?? [],
  );

  const act = (verb: 'start' | 'reset'): Promise<unknown> =>
    editor.perform({ kind: 'sequence', sequence: name, verb });
  const change = (edit: SequenceEdit): Promise<unknown> =>
    editor.ask('timeline.editSequence', { sequence: name, edit });
  const setLoop = (pause: number | null): Promise<unknown> => change({ type: 'loop', pause });

  async function start(): Promise<void> {
    // Starting it anew would cancel steps that are about to play anyway, and leave the timeline only copies.
    const isAboutToPlay =
      sequence.playing &&
      listed.length > 0 &&
      listed.every(({ due, muted }) => muted || due > editor.status.tick);
    if (isAboutToPlay || (await act('start')) !== undefined) await editor.ask('clock.play', {});
  }
</script>

<Section title={name}>
  {#snippet actions()}
    <span class="length muted">{formatSeconds(sequence.ticks)}</span>
    <IconButton icon={Play} label="Start {name} again from now" size="small" onclick={start} />
    <IconButton icon={RotateCcw} label="Reset {name}" size="small" onclick={() => act('reset')} />
    <IconButton icon={Trash} label="Delete {name}" size="small" onclick={() => change({ type: 'delete' })} />
  {/snippet}
  <div class="card">
    <ul aria-label="Steps of {name}">
      {#each listed as { token, name: full, label, due, muted, reversible } (token)}
        {@const { title } = splitTrackName(full)}
        <li class="row">
          <button type="button" class="row grow" onclick={() => openStep(editor, token)}>
            <span class="tick muted">{formatNumber(due)}</span>
            <span class="truncate" class:muted>{title}{muted ? ' (muted)' : ''}</span>
            {#if label !== title}<span class="label muted truncate">{label}</span>{/if}
          </button>
          {#if reversible}
            <IconButton
              icon={Undo2}
              label="Add the reverse of {title}"
              size="small"
              onclick={() => editor.ask('timeline.edit', { tokens: [token], edit: { type: 'reverse' } })}
            />
          {/if}
        </li>
      {/each}
    </ul>
    <TriggerFields {sequence} />
    <Field label="Loops">
      <Switch bind:checked={() => loop !== null, (on) => setLoop(on ? USUAL_PAUSE : null)} />
      {#if loop !== null}
        <NumberField
          label="Pause before it loops"
          prefix="after"
          unit="ticks"
          min={1}
          max={1_000_000}
          value={loop}
          onchange={setLoop}
        />
      {/if}
    </Field>
  </div>
</Section>

<style>
  .card {
    --label-width: 44px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  ul {
    margin: 0;
    padding: 0;
  }

  li,
  button {
    height: 24px;
    border-radius: var(--radius);
  }

  li:hover {
    background: var(--hover);
  }

  .tick {
    flex: none;
    min-width: var(--label-width);
    font-variant-numeric: tabular-nums;
  }

  .label {
    flex: 1;
    font-size: var(--text-small);
  }

  .length {
    padding-right: var(--space-1);
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
