import { Group, type Camera } from 'three';
import { clamp } from '#shared/clamp.ts';
import type { Shape } from '../viewport-api.ts';
import { Labels, type Label } from './labels.ts';
import { ShapeMaterials, ShapeMeshes, type Rgba } from './shape-meshes.ts';

interface Overlay {
  readonly shapes: readonly Shape[];
  readonly group: Group;
  readonly meshes: ShapeMeshes;
}

/** An overlay's shapes as text, to tell whether they have changed. */
interface Signature {
  readonly labels: string;
  /** Undefined where some are too large or too opaque to compare. */
  readonly meshes: string | undefined;
}

/** What tools, panels and extensions draw over the world, by name. */
export class Overlays {
  readonly object = new Group();
  private readonly element: HTMLElement;
  private readonly labels = new Labels();
  private readonly overlays = new Map<string, Overlay>();
  /** Overlays are built when a frame needs them, so drawing one many times between frames costs nothing. */
  private readonly wanted = new Map<string, readonly Shape[]>();
  private readonly signatures = new Map<string, Signature>();
  private materials = this.createMaterials();

  constructor(element: HTMLElement) {
    this.element = element;
    element.append(this.labels.layer);
  }

  /** Says how much has to be shown again. Labels alone, such as a countdown, need no new frame. */
  draw(name: string, shapes: readonly Shape[]): 'nothing' | 'labels' | 'everything' {
    const before = this.signatures.get(name) ?? signatureOf([]);
    const now = signatureOf(shapes);
    if (shapes.length > 0) this.signatures.set(name, now);
    else this.signatures.delete(name);
    const sameMeshes = now.meshes !== undefined && now.meshes === before.meshes;
    if (sameMeshes && now.labels === before.labels) return 'nothing';
    this.wanted.set(name, shapes);
    return sameMeshes ? 'labels' : 'everything';
  }

  /** Looks the theme's colours up again. */
  repaint(): void {
    this.materials = this.createMaterials();
    for (const [name, { shapes }] of this.overlays) if (!this.wanted.has(name)) this.wanted.set(name, shapes);
  }

  prepare(camera: Camera, permits: (name: string) => boolean): void {
    for (const [name, shapes] of this.wanted) {
      try {
        this.build(name, shapes);
      } catch (error) {
        // One malformed overlay must not stop every frame from now on.
        this.overlays.delete(name);
        reportError(error);
      }
    }
    this.wanted.clear();
    const labels: Label[] = [];
    for (const [name, { group, shapes }] of this.overlays) {
      group.visible = permits(name);
      if (group.visible) for (const shape of shapes) if (shape.kind === 'label') labels.push(shape);
    }
    this.labels.show(labels, camera, this.element.clientWidth, this.element.clientHeight);
  }

  dispose(): void {
    for (const name of this.overlays.keys()) this.build(name, []);
    this.labels.layer.remove();
  }

  private build(name: string, shapes: readonly Shape[]): void {
    this.overlays.get(name)?.meshes.dispose();
    this.overlays.get(name)?.group.removeFromParent();
    if (shapes.length === 0) return void this.overlays.delete(name);
    const drawn = shapes.filter((shape) => shape.kind !== 'label' && shape.kind !== 'object');
    const meshes = new ShapeMeshes(drawn, this.materials);
    const group = new Group().add(meshes);
    for (const shape of shapes) if (shape.kind === 'object') group.add(shape.object);
    this.object.add(group);
    this.overlays.set(name, { shapes, group, meshes });
  }

  private createMaterials(): ShapeMaterials {
    return new ShapeMaterials((colour) => resolveColour(this.labels.layer, colour));
  }
}

function signatureOf(shapes: readonly Shape[]): Signature {
  const { labels = [], meshes = [] } = Object.groupBy(shapes, ({ kind }) =>
    kind === 'label' ? 'labels' : 'meshes',
  );
  const comparable = meshes.every(({ kind }) => kind !== 'object' && kind !== 'cells');
  return { labels: JSON.stringify(labels), meshes: comparable ? JSON.stringify(meshes) : undefined };
}

/** Lets the page work out any CSS colour, the theme's variables included. */
function resolveColour(probe: HTMLElement, colour: string): Rgba {
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  const channels = getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g) ?? [];
  probe.style.color = '';
  const [red, green, blue, alpha = 1] = channels.map((channel) => clamp(Number(channel), 0, 1));
  return { rgb: [red, green, blue].reduce((rgb, share) => (rgb << 8) | Math.round(share * 255), 0), alpha };
}
