<!-- @component The world from above, north up. Click to travel, drag to look elsewhere, and scroll to zoom. -->
<script lang="ts">
  import { clamp } from '#shared/clamp.ts';
  import { MAX_COORDINATE } from '#shared/geometry.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Frames } from '../frames.ts';
  import type { WorldView } from '../world-view.ts';
  import type { MapChunks } from './map-chunks.svelte.ts';
  import { markCamera, markSelection } from './map-marks.ts';
  import type { MapArea, MapTiles } from './map-tiles.ts';

  interface Props {
    view: WorldView;
    tiles: MapTiles;
    /** With it, Shift and a drag selects chunks. */
    chunks?: MapChunks;
    ontravel: (x: number, z: number) => void;
  }

  /** In pixels to a block. */
  const SCALES = [0.5, 8] as const;
  /** In pixels. A press that moves less is a click. */
  const DRAG_FROM = 4;
  const KEY_STEP = 48;
  /** In blocks. */
  const CLOSE_UP = 36;
  const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
    ArrowLeft: [-KEY_STEP, 0],
    ArrowRight: [KEY_STEP, 0],
    ArrowUp: [0, -KEY_STEP],
    ArrowDown: [0, KEY_STEP],
  };

  const { view, tiles, chunks, ontravel }: Props = $props();
  const editor = getEditor();
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let zoomed = $state<number>();
  /** Until it is zoomed, the map is closer the closer the camera is to what it looks at. */
  let fitted = $state(1);
  const scale = $derived(zoomed ?? fitted);
  /** In blocks, from the middle of the 3D view. */
  let offset = $state.raw([0, 0]);
  let pointed = $state.raw<readonly [number, number]>();
  let drag: { x: number; y: number; moved: boolean } | undefined;
  let sweep: ((to: readonly [number, number]) => void) | undefined;
  const frames = new Frames(draw);

  function areaShown(): MapArea {
    const { x, z } = view.scene.rig.centreOfView;
    const onPixel = (blocks: number): number => Math.round(blocks * scale) / scale;
    const [left, top] = [x + offset[0] - width / scale / 2, z + offset[1] - height / scale / 2].map(onPixel);
    return { left, top, width: width / scale, height: height / scale };
  }

  function blockAt(x: number, y: number): [number, number] {
    const { left, top } = areaShown();
    const block = (at: number): number => clamp(Math.floor(at), -MAX_COORDINATE, MAX_COORDINATE);
    return [block(left + x / scale), block(top + y / scale)];
  }

  function draw(): void {
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context || view.scene.placedIn !== editor.dimension) return;
    const area = areaShown();
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    context.imageSmoothingEnabled = scale * devicePixelRatio < 1;
    context.scale(scale * devicePixelRatio, scale * devicePixelRatio);
    tiles.draw(context, area);
    chunks?.draw(context, area);
    context.scale(1 / scale, 1 / scale);
    markSelection(context, area, scale, editor.selection);
    markCamera(context, area, scale, view.camera);
  }

  function follow(): void {
    const { position, centreOfView } = view.scene.rig;
    offset = [0, 0];
    fitted = position.distanceTo(centreOfView) < CLOSE_UP ? 2 : 1;
  }

  function shift(right: number, down: number): void {
    offset = [offset[0] + right / scale, offset[1] + down / scale];
  }

  function zoom(factor: number): void {
    zoomed = clamp(scale * factor, ...SCALES);
  }

  function move({ offsetX: x, offsetY: y }: PointerEvent): void {
    if (drag && (drag.moved || Math.hypot(x - drag.x, y - drag.y) > DRAG_FROM)) {
      shift(drag.x - x, drag.y - y);
      drag = { x, y, moved: true };
    }
    pointed = blockAt(x, y);
    sweep?.(pointed);
  }

  function toggleChunk(block: readonly [number, number]): typeof sweep {
    const sweepTo = chunks?.sweepFrom(block);
    sweepTo?.(block);
    return sweepTo;
  }

  function press(event: KeyboardEvent): void {
    if (Object.hasOwn(ARROWS, event.key)) shift(...ARROWS[event.key]);
    else if (/^[-=+]$/.test(event.key)) zoom(event.key === '-' ? 0.5 : 2);
    else if (event.key === 'Enter') ontravel(...blockAt(width / 2, height / 2));
    else if (event.key === ' ' && chunks) toggleChunk(blockAt(width / 2, height / 2));
    else return;
    event.preventDefault();
  }

  $effect(() => {
    void [width, height, scale, offset, editor.selection, chunks?.chosen, chunks?.overlay];
    frames.request();
  });
  $effect(() => tiles.changed.add(() => frames.request()));
  $effect(() => chunks?.changed.add(() => frames.request()));
  $effect(() => {
    follow();
    return view.scene.rig.moved.add(follow);
  });
  $effect(() => () => frames.stop());
</script>

<!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
<canvas
  role="application"
  aria-label="Map. Arrows move it, and Enter travels to its middle."
  tabindex="0"
  bind:this={canvas}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointerdown={({ button, offsetX, offsetY, pointerId, shiftKey }) => {
    if (button !== 0) return;
    if (shiftKey && chunks) sweep = toggleChunk(blockAt(offsetX, offsetY));
    else drag = { x: offsetX, y: offsetY, moved: false };
    canvas.setPointerCapture(pointerId);
  }}
  onpointermove={move}
  onpointerup={({ offsetX, offsetY }) => drag?.moved === false && ontravel(...blockAt(offsetX, offsetY))}
  onlostpointercapture={() => (drag = sweep = undefined)}
  onpointerleave={() => (pointed = undefined)}
  onwheel={({ deltaY }) => zoom(2 ** (-deltaY / 300))}
  onkeydown={press}
></canvas>
{#if pointed}<span class="floating">X {pointed[0]} · Z {pointed[1]}</span>{/if}

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    /* The same in both themes, since the marks on it are white. */
    background: #2a3a52;
    cursor: crosshair;
    touch-action: none;
  }

  span {
    position: absolute;
    bottom: var(--space-1);
    left: var(--space-1);
    padding: 1px 6px;
    border-radius: var(--radius);
    font-size: var(--text-small);
    white-space: nowrap;
    pointer-events: none;
  }
</style>
