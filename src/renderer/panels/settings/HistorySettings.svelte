<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatBytes, formatNumber } from '../../ui/format.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import ProgressBar from '../../ui/ProgressBar.svelte';

  const MEGABYTE = 2 ** 20;
  const MAX_MEGABYTES = 2 ** 20;

  const editor = getEditor();
  const { historyBytes, historyBudget, firstTick } = $derived(editor.status);
</script>

<Section title="History of this project">
  <Field
    label="Budget"
    hint="Past it, the oldest ticks fold away. Your edits never do, so a folded span can be simulated again."
  >
    <NumberField
      label="History budget in megabytes"
      unit="MB"
      min={1}
      max={MAX_MEGABYTES}
      value={Math.round(historyBudget / MEGABYTE)}
      onchange={(megabytes) => editor.ask('history.setBudget', { bytes: megabytes * MEGABYTE })}
    />
  </Field>
  <Field
    label="In use"
    hint={firstTick > 0 ? `Ticks before ${formatNumber(firstTick)} are folded.` : undefined}
  >
    <ProgressBar label="History in use" value={historyBytes / historyBudget} />
    <span>{formatBytes(historyBytes)}</span>
  </Field>
</Section>

<style>
  span {
    flex: none;
    padding-left: var(--space-2);
  }
</style>
