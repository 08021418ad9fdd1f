import { boundsOf, cellsIn, withAxis } from '#shared/editing/region.ts';
import { add, boxBetween, samePos, sizeOf, type Box, type Pos, type Region } from '#shared/geometry.ts';
import type { Viewport } from '../../viewport/viewport-api.ts';
import { cellUnder } from './aim.ts';
import { axisDrag, handleAt, handleGizmos, handlesOn, levelDrag, type Drag } from './handles.ts';
import type { Gizmo, Handle } from './preview/gizmo.ts';
import { flatten, translateLayers, withTopBox, type Layers } from './selection.svelte.ts';
import type { Pointer } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

export type Combining = 'new' | 'add' | 'subtract';

/** A selection of more boxes gets one outline, since all their edges would bury the blocks. */
const MAX_OUTLINED_BOXES = 40;

interface Gesture {
  readonly handle?: Handle;
  /** What the selection becomes with the pointer there. Undefined for no change. */
  layersAt(pointer: Pointer): Layers | undefined;
}

/** Drawing the selection and dragging its handles, for every tool that works on it. */
export class Marquee {
  private readonly bench: Workbench;
  private gesture = $state.raw<Gesture>();
  private draft = $state.raw<Layers>();
  /** As it would be if the button were let go now. */
  readonly region: Region;
  readonly handles: readonly Handle[];
  /** The handle that is being dragged, or else the one under the pointer. */
  readonly lit: Handle | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.region = $derived(this.draft ? flatten(this.draft) : bench.selection.region);
    this.handles = $derived.by(() => {
      const { top } = this.layers;
      if (this.region.length === 0 || (this.gesture && !this.gesture.handle)) return [];
      // A block that was only clicked, to be inspected, gets no arrows.
      const arrows =
        cellsIn(this.region) > 1 || this.gesture ? handlesOn(boundsOf(this.region), 'arrow', [1]) : [];
      return [...(top ? handlesOn(top.box, 'knob') : []), ...arrows];
    });
    this.lit = $derived(this.gesture ? this.gesture.handle : this.handleUnder(bench.pointer));
  }

  get layers(): Layers {
    return this.draft ?? this.bench.selection.layers;
  }

  get active(): boolean {
    return this.gesture !== undefined;
  }

  get cursor(): string {
    return this.lit ? (this.active ? 'grabbing' : 'grab') : 'crosshair';
  }

  get gizmos(): Gizmo[] {
    const { region, layers, active } = this;
    const gizmos = handleGizmos(this.handles, this.lit);
    if (layers.top && (active || layers.base.length > 0)) {
      const { box, subtracts } = layers.top;
      gizmos.push({ kind: 'outline', box, tint: subtracts ? 'removed' : 'selected' });
      if (active) gizmos.push(sizeLabel(box));
    }
    return [...selectionGizmos(region), ...gizmos];
  }

  /** Takes a handle if there is one under the pointer. Returns whether it did. */
  grab(pointer: Pointer): boolean {
    const { viewport } = this.bench.editor;
    const handle = this.handleUnder(pointer);
    if (!handle || !viewport) return false;
    const { layers } = this;
    const drag = axisDrag(viewport, handle, pointer);
    const change = (moved: Pos): Layers =>
      handle.look === 'knob' && layers.top
        ? withTopBox(layers, resized(layers.top.box, handle, moved))
        : translateLayers(layers, moved);
    this.gesture = { handle, layersAt: following(drag, change) };
    return true;
  }

  press(pointer: Pointer): void {
    if (!this.grab(pointer)) this.startBox(pointer, 'new');
  }

  startBox(pointer: Pointer, usual: Combining): void {
    const { viewport } = this.bench.editor;
    const start = cellUnder(pointer);
    if (!start || !viewport) return;
    const combining = combiningOf(pointer, usual);
    const base = combining === 'new' ? [] : this.region;
    const cornerAt = cornerFinder(viewport, start, pointer);
    this.gesture = {
      layersAt: following(cornerAt, (corner) => ({
        base,
        top: { box: boxBetween(start, corner), subtracts: combining === 'subtract' },
      })),
    };
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    this.draft = this.gesture?.layersAt(pointer) ?? this.draft;
  }

  release(): void {
    if (this.draft) this.bench.selection.layers = this.draft;
    this.cancel();
  }

  nudge(step: Pos): void {
    if (!this.active) this.bench.selection.layers = translateLayers(this.layers, step);
  }

  cancel(): boolean {
    const { active } = this;
    this.gesture = this.draft = undefined;
    return active;
  }

  private handleUnder(pointer: Pointer | undefined): Handle | undefined {
    const { viewport } = this.bench.editor;
    // With a modifier the user means to draw, and may need to start behind a handle.
    if (!viewport || !pointer || pointer.shift || pointer.alt) return undefined;
    return handleAt(viewport, this.handles, pointer);
  }
}

export function combiningOf({ shift, alt }: Pointer, usual: Combining): Combining {
  return alt ? 'subtract' : shift ? 'add' : usual;
}

export function selectionGizmos(region: Region): Gizmo[] {
  if (region.length === 0) return [];
  if (region.length > MAX_OUTLINED_BOXES)
    return [
      { kind: 'solid', boxes: region, tint: 'selected', faint: true },
      { kind: 'outline', box: boundsOf(region), tint: 'selected' },
    ];
  return [
    { kind: 'solid', boxes: region, tint: 'selected', faint: true },
    { kind: 'edges', region, tint: 'selected' },
  ];
}

function sizeLabel(box: Box): Gizmo {
  const size = sizeOf(box);
  return {
    kind: 'label',
    at: add(box.min, [size[0] / 2, size[1] + 0.5, size[2] / 2]),
    text: size.join(' × '),
  };
}

function following(drag: Drag, change: (found: Pos) => Layers): Gesture['layersAt'] {
  let last: Pos | undefined;
  return (pointer) => {
    const found = drag(pointer);
    if (!found || (last && samePos(found, last))) return undefined;
    return change((last = found));
  };
}

/** The far corner is the block under the pointer; over the sky, it stays level with the first. */
function cornerFinder(viewport: Viewport, start: Pos, pressed: Pointer): Drag {
  const sideways = levelDrag(viewport, pressed.hit?.point ?? start, pressed);
  return (pointer) => {
    const moved = sideways(pointer);
    return cellUnder(pointer) ?? (moved && add(start, moved));
  };
}

/** A face stops at the opposite one. */
function resized({ min, max }: Box, { axis, sign }: Handle, moved: Pos): Box {
  return sign > 0
    ? { min, max: withAxis(max, axis, Math.max(min[axis], max[axis] + moved[axis])) }
    : { min: withAxis(min, axis, Math.min(max[axis], min[axis] + moved[axis])), max };
}
