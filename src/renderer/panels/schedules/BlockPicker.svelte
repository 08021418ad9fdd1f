<!-- @component A position, typed or taken from the next click in the 3D view. -->
<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import type { Pos } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import PosField from '../../ui/PosField.svelte';
  import { clickedBlock } from './clicked-block.ts';

  let { value = $bindable() }: { value: Pos } = $props();
  const editor = getEditor();
  let picking = $state(false);

  function pick(event: PointerEvent): void {
    const pos = picking && clickedBlock(editor, event);
    if (pos) [value, picking] = [pos, false];
  }
</script>

<svelte:window onpointerdowncapture={pick} />

<PosField bind:value />
<IconButton
  icon={Crosshair}
  label="Click a block in the view"
  pressed={picking}
  onclick={() => (picking = !picking)}
/>
