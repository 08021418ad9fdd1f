<!-- @component Plays an animation in the 3D view, over and over, as ghosts. The world is not changed. -->
<script lang="ts">
  import { prefersReducedMotion } from 'svelte/motion';
  import type { Animate, AnimationPreview } from '#shared/api/sequences.ts';
  import { isAirName } from '#shared/blocks/states.ts';
  import { cellsIn } from '#shared/editing/region.ts';
  import { TICKS_PER_SECOND } from '#shared/timing.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import { ghostBlocks } from '../../../viewport/ghost-blocks.ts';
  import type { Ghost, Shape } from '../../../viewport/viewport-api.ts';

  /** The last frame is held for this many ticks before it begins again. */
  const HOLD = 15;
  /** Past these, only the outline is shown. */
  const MAX_CELLS = 100_000;
  const MAX_BOXES = 200;

  const { preview, operation }: { preview: AnimationPreview; operation: Animate } = $props();
  const editor = getEditor();
  const { frames, bounds, glide } = $derived(preview);

  let played = $state(0);
  const frame = $derived(prefersReducedMotion.current ? frames.length - 1 : played % frames.length);
  const paints = $derived(glide?.blocks ?? frames.slice(0, frame + 1).flat());
  let ghost = $state.raw<Ghost>();

  $effect(() => {
    if (frames.length < 2 || prefersReducedMotion.current) return;
    const isLast = played % frames.length === frames.length - 1 && operation.animation.type !== 'blink';
    const ticks = (operation.every ?? 1) + (isLast ? HOLD : 0);
    const timer = setTimeout(() => played++, (ticks * 1000) / TICKS_PER_SECOND);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (paints.every(({ block }) => isAirName(block)) || cellsIn(paints.map(({ box }) => box)) > MAX_CELLS)
      return;
    const fills = paints.map(({ box, block }) => ({
      box,
      state: isAirName(block) ? '' : block.split('{', 1)[0],
    }));
    const made = (ghost = editor.viewport?.ghost(ghostBlocks(fills)));
    return () => made?.dispose();
  });

  $effect(() => {
    if (glide) ghost?.pose(glide.poses[Math.min(frame, glide.poses.length - 1)]);
  });

  drawOverlay('animation-preview', () => {
    // The real blocks hide the ghosts of these two, so all that they have reached is marked.
    const marked = ['reveal', 'remove'].includes(operation.animation.type) ? paints : frames[frame];
    const boxes = glide ? [] : marked.slice(-MAX_BOXES).map(({ box }) => box);
    const outline: Shape[] = bounds ? [{ kind: 'box', box: bounds, colour: 'var(--info)' }] : [];
    return [
      ...outline,
      ...boxes.map((box): Shape => ({ kind: 'box', box, colour: 'var(--info)', fill: 0.2 })),
    ];
  });
</script>
