<!-- @component Sets off a pressure plate or a target, now or later. -->
<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import type { Pos } from '#shared/geometry.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';

  /** `graded` is for a block that can give less than full power. */
  const { pos, graded }: { pos: Pos; graded: boolean } = $props();
  const editor = getEditor();
  let power = $state(15);
  const operation = $derived({ kind: 'press', pos, power: graded ? power : undefined } as const);
</script>

<div class="row">
  {#if graded}<NumberField
      label="Power of the press"
      prefix="Power"
      min={1}
      max={15}
      bind:value={power}
    />{/if}
  <Button icon={ArrowDownToLine} onclick={() => editor.perform(operation)}>Press</Button>
  <IconButton
    icon={AlarmClock}
    label="Schedule a press"
    onclick={() => editor.schedule({ task: { operation }, label: `Press ${wordPos(pos)}`, pos })}
  />
</div>
