<!-- @component A form made from declared fields. -->
<script lang="ts">
  import type { Fields, FieldValue } from 'tickstone';
  import { demandOf, type FieldValues } from '#shared/fields.ts';
  import Field from '../ui/Field.svelte';
  import { labelOf } from './field-labels.ts';
  import FieldControl from './FieldControl.svelte';

  interface Props {
    fields: Fields;
    values: FieldValues;
    /** Given only values that their fields allow. */
    onchange: (key: string, value: FieldValue) => void;
  }

  const { fields, values, onchange }: Props = $props();
  const shown = $derived(Object.entries(fields).filter(([, field]) => !field.hidden));
  let problem = $state<string>();

  function change(key: string, label: string, value: FieldValue): void {
    const demand = demandOf(fields[key], value);
    problem = demand && `${label} must be ${demand}`;
    if (!demand) onchange(key, value);
  }
</script>

{#each shown as [key, field] (key)}
  {@const label = labelOf(key, field)}
  <Field {label}>
    <FieldControl {field} {label} value={values[key]} onchange={(value) => change(key, label, value)} />
  </Field>
{/each}
{#if problem}<p class="problem" role="alert">{problem}</p>{/if}
