<script lang="ts">
  import { getFieldLabel } from './field-label.ts';

  interface Props {
    value: number;
    min: number;
    max: number;
    /** Called when the handle is let go. */
    onchange: (value: number) => void;
  }

  const { value, min, max, onchange }: Props = $props();
  const fieldLabel = getFieldLabel();
  let shown = $derived(value);
</script>

<div class="row grow">
  <input
    class="grow"
    type="range"
    aria-label={fieldLabel()}
    {min}
    {max}
    style:--passed="{(100 * (shown - min)) / (max - min)}%"
    bind:value={shown}
    onchange={() => onchange(shown)}
  />
  <span aria-hidden="true">{shown}</span>
</div>

<style>
  span {
    min-width: 2ch;
    text-align: right;
  }
</style>
