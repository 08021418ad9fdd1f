<!-- @component The control for one declared field. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Field, FieldValue } from 'tickstone';
  import { defaultOf, type FieldValues } from '#shared/fields.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import { wordedOptions } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import Switch from '../ui/Switch.svelte';
  import TextField from '../ui/TextField.svelte';
  import { labelOf } from './field-labels.ts';

  interface Props {
    field: Field;
    value: FieldValue;
    label: string;
    /** An item of a list has no caption to name it. */
    inList?: boolean;
    onchange: (value: FieldValue) => void;
  }

  const props: Props = $props();
</script>

{@render control(props)}

{#snippet control({ field, value, label, inList, onchange }: Props)}
  {#if field.type === 'boolean'}
    {#if inList}<Checkbox {label} checked={value === true} {onchange} />{:else}<Switch
        checked={value === true}
        {onchange}
      />{/if}
  {:else if field.type === 'number'}
    <NumberField
      {label}
      value={Number(value)}
      min={field.min}
      max={field.max}
      step={field.integer ? 1 : 'any'}
      {onchange}
    />
  {:else if field.type === 'enum'}
    <Select {label} value={String(value)} options={wordedOptions(field.values)} {onchange} />
  {:else if field.type === 'string'}
    {#if field.colour}
      <input
        type="color"
        aria-label="Pick {label}"
        {value}
        onchange={(event) => onchange(event.currentTarget.value)}
      />
    {/if}
    <TextField {label} mono={field.colour} value={String(value)} {onchange} />
  {:else if field.type === 'long'}
    <TextField {label} mono value={String(value)} onchange={(digits) => onchange(digits.trim())} />
  {:else if field.type === 'compound'}
    {@const values = value as FieldValues}
    <div class="compound" role="group" aria-label={label}>
      {#each Object.entries(field.fields).filter(([, { hidden }]) => !hidden) as [key, inner] (key)}
        <span class="muted truncate">{labelOf(key, inner)}</span>
        <div class="item">
          {@render control({
            field: inner,
            value: values[key],
            label: `${label}: ${labelOf(key, inner)}`,
            inList: true,
            onchange: (changed) => onchange({ ...values, [key]: changed }),
          })}
        </div>
      {/each}
    </div>
  {:else}
    {@const items = value as readonly FieldValue[]}
    <div class="list" role="group" aria-label={label}>
      {#each items as item, index (index)}
        <div class="item">
          {@render control({
            field: field.of,
            value: item,
            label: `${label} ${index + 1}`,
            inList: true,
            onchange: (changed) => onchange(items.with(index, changed)),
          })}
          <IconButton
            icon={X}
            label="Remove {label} {index + 1}"
            size="small"
            onclick={() => onchange(items.toSpliced(index, 1))}
          />
        </div>
      {/each}
      <Button
        variant="ghost"
        icon={Plus}
        aria-label="Add to {label}"
        onclick={() => onchange([...items, defaultOf(field.of)])}
      >
        Add
      </Button>
    </div>
  {/if}
{/snippet}

<style>
  .list {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    gap: var(--space-1);
  }

  .compound {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    width: 100%;
    padding-left: var(--space-2);
    border-left: 1px solid var(--border-strong);
  }

  .item {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
  }

  .item > :global(:is(.input, [role='group'])) {
    flex: 1;
  }

  input {
    flex: none;
    width: var(--control);
    height: var(--control);
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  input::-webkit-color-swatch-wrapper {
    padding: 0;
  }

  input::-webkit-color-swatch {
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }
</style>
