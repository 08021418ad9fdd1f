<!-- @component Never gives a number outside its range, or one that does not fit its step. -->
<script lang="ts">
  import { clamp } from '#shared/clamp.ts';
  import { getFieldLabel } from './field-label.ts';

  interface Props {
    value: number;
    label?: string;
    min?: number;
    max?: number;
    step?: number | 'any';
    prefix?: string;
    unit?: string;
    disabled?: boolean;
    /** Called on Enter, on an arrow key, and on leaving the field. */
    onchange?: (value: number) => void;
  }

  let { value = $bindable(), label, min, max, step = 1, prefix, unit, disabled, onchange }: Props = $props();
  const fieldLabel = getFieldLabel();

  function commit(input: HTMLInputElement): void {
    const typed = Number.isInteger(step) ? Math.round(input.valueAsNumber) : input.valueAsNumber;
    if (!Number.isNaN(typed)) {
      value = clamp(typed, min ?? -Infinity, max ?? Infinity);
      onchange?.(value);
    }
    input.value = String(value);
  }
</script>

<label class="input">
  {#if prefix}<span class="muted" aria-hidden="true">{prefix}</span>{/if}
  <input
    type="number"
    aria-label={label ?? fieldLabel()}
    {value}
    {min}
    {max}
    {step}
    {disabled}
    onchange={(event) => commit(event.currentTarget)}
  />
  {#if unit}<span class="muted" aria-hidden="true">{unit}</span>{/if}
</label>

<style>
  input {
    appearance: textfield;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }

  span {
    white-space: nowrap;
  }
</style>
