<script lang="ts">
  import { MAX_TICK } from '#shared/api/define.ts';
  import Field from '../../ui/Field.svelte';
  import { formatSeconds } from '../../ui/format.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import type { When } from './plan.ts';

  const REPEATS = [
    { value: false, label: 'Once' },
    { value: true, label: 'Repeat' },
  ];
  const ENDS = [
    { value: 'never', label: 'When cancelled' },
    { value: 'times', label: 'After a count' },
    { value: 'duration', label: 'After a time' },
  ] as const;

  let { when = $bindable(), isAbsolute }: { when: When; isAbsolute: boolean } = $props();
</script>

{#snippet ticks(label: string, key: 'delay' | 'every' | 'first' | 'duration')}
  {@const value = when[key] ?? when.every}
  <Field {label}>
    <NumberField
      min={1}
      max={MAX_TICK}
      unit="ticks · {formatSeconds(value)}"
      bind:value={() => value, (typed) => (when[key] = typed)}
    />
  </Field>
{/snippet}

<Field label="When"><Segmented options={REPEATS} bind:value={when.repeats} /></Field>
{#if when.repeats}
  {@render ticks('Every', 'every')}
  {@render ticks(isAbsolute ? 'First at' : 'First in', 'first')}
  <Field label="Ends"><Select options={ENDS} bind:value={when.ends} /></Field>
  {#if when.ends === 'times'}
    <Field label="Count"><NumberField min={1} max={MAX_TICK} unit="times" bind:value={when.times} /></Field>
  {:else if when.ends === 'duration'}
    {@render ticks('For', 'duration')}
  {/if}
{:else}
  {@render ticks(isAbsolute ? 'At tick' : 'In', 'delay')}
{/if}
