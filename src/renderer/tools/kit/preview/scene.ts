import { edgesOf } from '#shared/editing/edges.ts';
import { add } from '#shared/geometry.ts';
import type { Ghost, Shape, Viewport } from '../../../viewport/viewport-api.ts';
import { TINTS, type Figure } from './figure.ts';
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

/** Shows the tools' figures in a viewport. */
export class PreviewScene {
  private readonly viewport: Viewport;
  private readonly solids = new Recycler<Solid>();
  private readonly ghosts = new Recycler<Ghost>();
  private blank = true;

  constructor(viewport: Viewport) {
    this.viewport = viewport;
  }

  show(figures: readonly Figure[]): void {
    // Any drawing costs a frame.
    if (this.blank && figures.length === 0) return;
    this.blank = figures.length === 0;
    this.viewport.draw(
      OVERLAY,
      figures.flatMap((figure) => this.shapesOf(figure)),
    );
    this.solids.sweep();
    this.ghosts.sweep();
  }

  private shapesOf(figure: Figure): Shape[] {
    switch (figure.kind) {
      case 'outline':
        return [{ kind: 'box', box: figure.box, colour: TINTS[figure.tint] }];
      case 'edges':
        return edgesOf(figure.region).map((points) => ({ kind: 'path', points, colour: TINTS[figure.tint] }));
      case 'ring':
        return [{ ...figure, colour: TINTS.aimed }];
      case 'label':
        return [figure];
      case 'handle':
        return handleMeshes(figure.handle, figure.lit, this.viewport).map((object) => ({
          kind: 'object',
          object,
        }));
      case 'ghost':
        this.ghosts.obtain([figure.blocks], () => this.viewport.ghost(figure.blocks)).moveTo(figure.origin);
        return [];
      case 'solid': {
        const { boxes, tint, faint, offset = [0, 0, 0] } = figure;
        if (boxes.length === 0) return [];
        const make = (): Solid => new Solid(boxes, TINTS[tint], faint ? FAINT_OPACITY : OPACITY);
        const object = this.solids.obtain([boxes, tint, faint], make);
        object.position.set(...add(boxes[0].min, offset));
        return [{ kind: 'object', object }];
      }
    }
  }
}
