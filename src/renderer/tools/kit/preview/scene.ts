import { edgesOf } from '#shared/editing/edges.ts';
import { add } from '#shared/geometry.ts';
import type { Ghost, Shape, Viewport } from '../../../viewport/viewport-api.ts';
import { TINTS, type Gizmo } from './gizmo.ts';
import { handleMeshes } from './handle-mesh.ts';
import { Solid } from './solid.ts';

const OVERLAY = 'tools';
const OPACITY = 0.55;
const FAINT_OPACITY = 0.14;

/** Holds on to things that are costly to make for as long as each drawing uses them again. */
class Recycler<Made extends { dispose(): void }> {
  private spare: { readonly key: readonly unknown[]; readonly made: Made }[] = [];
  private used: typeof this.spare = [];

  obtain(key: readonly unknown[], make: () => Made): Made {
    const index = this.spare.findIndex((entry) => entry.key.every((part, i) => part === key[i]));
    const [entry] = index < 0 ? [{ key, made: make() }] : this.spare.splice(index, 1);
    this.used.push(entry);
    return entry.made;
  }

  /** Ends a drawing. */
  sweep(): void {
    for (const { made } of this.spare) made.dispose();
    [this.spare, this.used] = [this.used, []];
  }
}

/** Shows the tools' gizmos in a viewport. */
export class PreviewScene {
  private readonly viewport: Viewport;
  private readonly solids = new Recycler<Solid>();
  private readonly ghosts = new Recycler<Ghost>();
  private blank = true;

  constructor(viewport: Viewport) {
    this.viewport = viewport;
  }

  show(gizmos: readonly Gizmo[]): void {
    // Any drawing costs a frame.
    if (this.blank && gizmos.length === 0) return;
    this.blank = gizmos.length === 0;
    this.viewport.draw(
      OVERLAY,
      gizmos.flatMap((gizmo) => this.shapesOf(gizmo)),
    );
    this.solids.sweep();
    this.ghosts.sweep();
  }

  private shapesOf(gizmo: Gizmo): Shape[] {
    switch (gizmo.kind) {
      case 'outline':
        return [{ kind: 'box', box: gizmo.box, colour: TINTS[gizmo.tint] }];
      case 'edges':
        return edgesOf(gizmo.region).map((points) => ({ kind: 'path', points, colour: TINTS[gizmo.tint] }));
      case 'ring':
        return [{ ...gizmo, colour: TINTS.aimed }];
      case 'label':
        return [gizmo];
      case 'handle':
        return handleMeshes(gizmo.handle, gizmo.lit, this.viewport).map((object) => ({
          kind: 'object',
          object,
        }));
      case 'ghost':
        this.ghosts.obtain([gizmo.blocks], () => this.viewport.ghost(gizmo.blocks)).moveTo(gizmo.origin);
        return [];
      case 'solid': {
        const { boxes, tint, faint, offset = [0, 0, 0] } = gizmo;
        if (boxes.length === 0) return [];
        const make = (): Solid => new Solid(boxes, TINTS[tint], faint ? FAINT_OPACITY : OPACITY);
        const object = this.solids.obtain([boxes, tint, faint], make);
        object.position.set(...add(boxes[0].min, offset));
        return [{ kind: 'object', object }];
      }
    }
  }
}
