<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Field from '../../ui/Field.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import type { Workbench } from '../kit/workbench.svelte.ts';

  const ACTIONS = [
    { value: 'use', label: 'Use' },
    { value: 'attack', label: 'Attack' },
    { value: 'place', label: 'Move' },
  ] as const;

  const { tool, bench }: { tool: { action: (typeof ACTIONS)[number]['value'] }; bench: Workbench } = $props();
  const { standIns } = $derived(bench.editor);
</script>

{#if standIns.chosen}
  <Field label="Player">
    <Select
      options={standIns.all.map(({ name }) => ({ value: name, label: name }))}
      value={standIns.chosen.name}
      onchange={(name) => standIns.choose(name)}
    />
    <IconButton
      icon={Eye}
      label="Look through its eyes"
      pressed={standIns.firstPerson}
      onclick={() => (standIns.firstPerson = !standIns.firstPerson)}
    />
  </Field>
  <Field label="Click to"><Segmented options={ACTIONS} bind:value={tool.action} /></Field>
{/if}
