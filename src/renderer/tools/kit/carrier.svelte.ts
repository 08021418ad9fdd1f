import { add, type Box, type Pos } from '#shared/geometry.ts';
import { pointOnBox } from './aim.ts';
import { axisDrag, handleAt, handleGizmos, handlesOn, levelDrag, type Drag } from './handles.ts';
import type { Gizmo, Handle } from './preview/gizmo.ts';
import type { Pointer } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

/** What a carrier moves. */
interface Load {
  /** Where it is now, or undefined when there is nothing to take hold of. */
  readonly box: Box | undefined;
  position: Pos;
}

/** Drags a ghost: along an axis by its arrows, or sideways by its body. */
export class Carrier {
  private readonly bench: Workbench;
  private readonly load: Load;
  private gesture = $state.raw<{ readonly handle?: Handle; readonly drag: Drag; readonly start: Pos }>();

  constructor(bench: Workbench, load: Load) {
    this.bench = bench;
    this.load = load;
  }

  get gizmos(): Gizmo[] {
    const { gesture, bench } = this;
    return handleGizmos(this.handles, gesture ? gesture.handle : this.holdAt(bench.pointer)?.handle);
  }

  get cursor(): string | undefined {
    return this.gesture ? 'grabbing' : this.holdAt(this.bench.pointer) && 'grab';
  }

  /** Returns whether the pointer took hold of anything. */
  press(pointer: Pointer): boolean {
    const hold = this.holdAt(pointer);
    this.gesture = hold && { ...hold, start: this.load.position };
    return hold !== undefined;
  }

  move(pointer: Pointer): void {
    const moved = this.gesture?.drag(pointer);
    if (this.gesture && moved) this.load.position = add(this.gesture.start, moved);
  }

  release(): void {
    this.gesture = undefined;
  }

  /** Puts the load back where the drag began. */
  cancel(): boolean {
    const { gesture } = this;
    if (gesture) this.load.position = gesture.start;
    this.release();
    return gesture !== undefined;
  }

  private get handles(): Handle[] {
    return this.load.box ? handlesOn(this.load.box, 'arrow') : [];
  }

  private holdAt(pointer: Pointer | undefined): { handle?: Handle; drag: Drag } | undefined {
    const { viewport } = this.bench.editor;
    const { box } = this.load;
    if (!viewport || !pointer || !box) return undefined;
    const handle = handleAt(viewport, this.handles, pointer);
    if (handle) return { handle, drag: axisDrag(viewport, handle, pointer) };
    const point = pointOnBox(viewport, box, pointer);
    return point && { drag: levelDrag(viewport, point, pointer) };
  }
}
