<!-- @component Draws what pistons are moving, on its way. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { MovingBlock } from '#shared/api/simulation.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Live } from '../client/live.svelte.ts';
  import { SlidingBlocks } from './scene/sliding-blocks.ts';
  import type { ShownWorld } from './visibility/shown-world.ts';
  import type { WorldView } from './world-view.ts';

  /** How long a block takes over a step made by hand, and at most over a tick. */
  const STEP_MS = 120;
  /** A block leaves the terrain as it starts to slide, so the two are shown together, unless the terrain is this late. */
  const PATIENCE_MS = 150;

  const props: { view: WorldView } = $props();
  const { scene } = untrack(() => props.view);
  const editor = getEditor();
  const sliding = new SlidingBlocks(scene.materials.world);
  scene.stage.scene.add(sliding.object);

  const moving = new Live(editor.client, 'simulation.movingBlocks', () => ({ dimension: editor.dimension }), [
    'tickers',
    'blocks',
    'history',
  ]);
  /** As text, so that the same answer again draws nothing. */
  const answer = $derived(JSON.stringify(moving.value ?? []));
  let shown: { answer: string; world?: ShownWorld; at: number } = { answer: '[]', at: 0 };
  let waitingSince: number | undefined;

  function animate(): void {
    const now = performance.now();
    const { mirror, scenery } = scene;
    const world = scenery.shown;
    if (answer !== shown.answer || world !== shown.world) {
      waitingSince ??= now;
      if ((mirror.busy || scenery.busy) && now - waitingSince < PATIENCE_MS)
        return scene.frames.requestWithin(PATIENCE_MS);
      const blocks: MovingBlock[] = JSON.parse(answer);
      sliding.show(blocks, world);
      shown = { answer, world, at: now };
      waitingSince = undefined;
    }
    const { playing, rate } = editor.status;
    const duration = playing ? Math.min(STEP_MS, 1000 / Math.abs(rate)) : STEP_MS;
    if (sliding.slide((now - shown.at) / duration)) scene.invalidate();
  }

  $effect(() => {
    if (answer !== shown.answer) scene.invalidate();
  });
  $effect(() => scene.animate.add(animate));
</script>
