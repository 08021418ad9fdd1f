<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import Copy from '@lucide/svelte/icons/copy';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Scissors from '@lucide/svelte/icons/scissors';
  import Square from '@lucide/svelte/icons/square';
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import SquaresSubtract from '@lucide/svelte/icons/squares-subtract';
  import SquaresUnite from '@lucide/svelte/icons/squares-unite';
  import Sunrise from '@lucide/svelte/icons/sunrise';
  import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
  import Trash from '@lucide/svelte/icons/trash';
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
  import { cellsIn, mapPos } from '#shared/editing/region.ts';
  import { boxBetween, type Pos } from '#shared/geometry.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import PosField from '../../ui/PosField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import type { Combining, Marquee } from '../kit/marquee.svelte.ts';
  import { withTopBox } from '../kit/selection.svelte.ts';
  import type { Workbench } from '../kit/workbench.svelte.ts';
  import BlockCounts from './BlockCounts.svelte';

  interface Props {
    tool: { shape: 'box' | 'alike' | 'touching'; combining: Combining; marquee: Marquee };
    bench: Workbench;
  }

  const SHAPES = [
    { value: 'box', label: 'Box', icon: SquareDashed },
    { value: 'alike', label: 'Connected blocks of one type', icon: WandSparkles },
    { value: 'touching', label: 'Connected blocks of any type', icon: Boxes },
  ] as const;
  const COMBININGS = [
    { value: 'new', label: 'New selection', icon: Square },
    { value: 'add', label: 'Add to the selection', icon: SquaresUnite },
    { value: 'subtract', label: 'Subtract from the selection', icon: SquaresSubtract },
  ] as const;

  const { tool, bench }: Props = $props();
  const { editor, selection } = $derived(bench);
  const { layers } = $derived(tool.marquee);
  let typing = $state(false);
  /** A block that was only clicked is the inspector's business, and the view should stay clear. */
  const detailed = $derived(typing || cellsIn(tool.marquee.region) > 1);
  $effect(() => {
    if (selection.region.length === 0) typing = false;
  });

  /** A corner that is typed past the other takes it along, where swapping them would change the field under the hand. */
  function setCorners(min: Pos, max: Pos): void {
    selection.layers = withTopBox(layers, { min, max });
  }

  /** Somewhere to type from: the block in the middle of the view, or else the camera's. */
  function typeBox(): void {
    const showsClicked = layers.top && !detailed;
    typing = true;
    if (showsClicked) return;
    const pos =
      bench.pointerAhead()?.hit?.pos ?? mapPos(editor.viewport?.camera.position ?? [0, 0, 0], Math.floor);
    const base = tool.combining === 'new' ? [] : selection.region;
    selection.layers = {
      base,
      top: { box: boxBetween(pos, pos), subtracts: base.length > 0 && tool.combining === 'subtract' },
    };
  }
</script>

<div class="modes">
  <Segmented label="Select by" bind:value={tool.shape} options={SHAPES} />
  <Segmented label="Combine" bind:value={tool.combining} options={COMBININGS} />
</div>

{#if layers.top && detailed}
  {@const { min, max } = layers.top.box}
  <div class="corners">
    <Field label="From">
      <PosField value={min} onchange={(low) => setCorners(low, boxBetween(low, max).max)} />
    </Field>
    <Field label="To">
      <PosField value={max} onchange={(high) => setCorners(boxBetween(min, high).min, high)} />
    </Field>
  </div>
{/if}
{#if tool.shape === 'box' && (!layers.top || !detailed || tool.combining !== 'new')}
  <Button variant="ghost" icon={TextCursorInput} onclick={typeBox}>
    {layers.top && detailed ? 'Type another box' : 'Type corners'}
  </Button>
{/if}

{#if selection.region.length > 0 && detailed}
  <div class="actions">
    <IconButton
      icon={Copy}
      label="Copy"
      shortcut={editor.keysOf('selection.copy')}
      onclick={() => editor.session.run('selection.copy')}
    />
    <IconButton
      icon={Scissors}
      label="Cut"
      shortcut={editor.keysOf('selection.cut')}
      onclick={() => editor.session.run('selection.cut')}
    />
    <IconButton
      icon={RotateCw}
      label="Rotate or flip"
      shortcut={editor.keysOf('selection.rotate')}
      onclick={() => editor.session.run('selection.rotate')}
    />
    <IconButton
      icon={Trash}
      label="Delete"
      shortcut={editor.keysOf('selection.delete')}
      onclick={() => editor.session.run('selection.delete')}
    />
    <span class="grow"></span>
    <Button
      variant="ghost"
      icon={Sunrise}
      onclick={() => editor.session.run('selection.wake')}
      {@attach tooltip('Start the hoppers and pending ticks that sleep in imported chunks')}
    >
      Wake chunks
    </Button>
  </div>
  <BlockCounts verb="Hold" onchoose={(name) => bench.hold(editor.defaultState(name))} />
{/if}

<style>
  .modes {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }

  .corners {
    --label-width: 32px;
    display: grid;
    gap: var(--space-1);
  }

  .actions {
    display: flex;
    gap: 2px;
  }
</style>
