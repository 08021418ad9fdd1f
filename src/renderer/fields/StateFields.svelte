<!-- @component One fitting control for each property of a block state. -->
<script lang="ts">
  import { printState, splitState } from '#shared/blocks/states.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import Field from '../ui/Field.svelte';
  import { inWords } from '../ui/format.ts';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import Slider from '../ui/Slider.svelte';
  import Switch from '../ui/Switch.svelte';
  import TextField from '../ui/TextField.svelte';

  /** Choices go side by side while they have no more letters than this between them. */
  const MAX_SEGMENTED_LETTERS = 18;

  const { state, onchange }: { state: string; onchange: (state: string) => void } = $props();
  const editor = getEditor();
  const { name, properties } = $derived(splitState(state));
  const known = $derived(new Map(Object.entries(editor.catalog.get(name)?.properties ?? {})));

  const set = (key: string, value: unknown): void =>
    onchange(printState(name, { ...properties, [key]: String(value) }));
  const isRange = (values: readonly string[]): boolean =>
    values.length > 4 && values.every((value, index) => Number(value) === Number(values[0]) + index);
</script>

{#each Object.entries(properties) as [key, value] (key)}
  {@const values = known.get(key)?.includes(value) ? known.get(key) : undefined}
  {@const options = values?.map((choice) => ({ value: choice, label: choice })) ?? []}
  <Field label={inWords(key)}>
    {#if value === 'true' || value === 'false'}
      <Switch bind:checked={() => value === 'true', (checked) => set(key, checked)} />
    {:else if !values}
      <TextField mono {value} onchange={(typed) => set(key, typed.trim())} />
    {:else if isRange(values)}
      <Slider
        value={Number(value)}
        min={Number(values[0])}
        max={Number(values.at(-1))}
        onchange={(number) => set(key, number)}
      />
    {:else if values.join('').length <= MAX_SEGMENTED_LETTERS}
      <Segmented {options} bind:value={() => value, (choice) => set(key, choice)} />
    {:else}
      <Select {options} bind:value={() => value, (choice) => set(key, choice)} />
    {/if}
  </Field>
{/each}
