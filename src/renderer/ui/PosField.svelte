<!-- @component Three numbers. Pasting "12 64 -3" into any of them fills all three. -->
<script lang="ts">
  import { MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
  import { getFieldLabel } from './field-label.ts';
  import NumberField from './NumberField.svelte';

  interface Props {
    value: Pos;
    label?: string;
    step?: number | 'any';
    disabled?: boolean;
    onchange?: (value: Pos) => void;
  }

  let { value = $bindable(), label, step = 1, disabled, onchange }: Props = $props();
  const fieldLabel = getFieldLabel();
  const name = $derived(label ?? fieldLabel());

  function set([x, y, z]: readonly number[]): void {
    const pos: Pos = [x, y, z];
    value = pos;
    onchange?.(pos);
  }

  function paste(event: ClipboardEvent): void {
    const numbers = event.clipboardData
      ?.getData('text')
      .match(/-?\d+(\.\d+)?/g)
      ?.map(Number);
    if (numbers?.length !== 3 || numbers.some((number) => Math.abs(number) > MAX_COORDINATE)) return;
    event.preventDefault();
    set(step === 1 ? numbers.map(Math.floor) : numbers);
  }
</script>

<div role="group" onpaste={paste}>
  {#each ['X', 'Y', 'Z'] as axis, index (axis)}
    <span style:--digits={String(Number(value[index].toFixed(2))).length}>
      <NumberField
        label="{name} {axis}"
        prefix={axis}
        value={value[index]}
        min={-MAX_COORDINATE}
        max={MAX_COORDINATE}
        {step}
        {disabled}
        onchange={(coordinate) => set(value.with(index, coordinate))}
      />
    </span>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
  }

  /* A long number takes room from the others, or a line of its own. Cut short, it would read as another place. */
  span {
    display: grid;
    flex: 1 1 0;
    grid-template-columns: minmax(0, 1fr);
    min-width: calc(var(--digits) * 1ch + 31px);
  }
</style>
