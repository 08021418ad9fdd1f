<!-- @component Shows its label beside it, unless a `Field` names it. -->
<script lang="ts">
  import { getFieldLabel } from './field-label.ts';

  interface Props {
    checked: boolean;
    label?: string;
    /** False where the label is already written beside it. */
    captioned?: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), label, captioned = true, disabled, onchange }: Props = $props();
  const fieldLabel = getFieldLabel();
</script>

<label>
  <input
    type="checkbox"
    role="switch"
    aria-label={label ?? fieldLabel()}
    {disabled}
    bind:checked
    onchange={(event) => onchange?.(event.currentTarget.checked)}
  />
  {#if captioned}{label}{/if}
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: var(--control);
    white-space: nowrap;
    cursor: pointer;
  }

  input {
    flex: none;
    width: 26px;
    height: 15px;
    margin: 0;
    padding: 2px;
    border-radius: 8px;
    outline-offset: 1px;
    background: var(--border-strong);
    appearance: none;
    cursor: inherit;
  }

  input::before {
    content: '';
    display: block;
    width: 11px;
    height: 11px;
    border-radius: 50%;
    background: #fff;
    transition: translate var(--quick);
  }

  input:checked {
    background: var(--accent-fill);
  }

  input:checked::before {
    background: var(--on-accent);
    translate: 11px;
  }
</style>
