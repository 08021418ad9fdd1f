// Shapes as things in the scene. Each is measured from a point of its own, so it holds still far from the origin.
import { Color, DoubleSide, Group, Mesh, MeshBasicMaterial, type Material, type Object3D } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { add, subtract, type Pos } from '#shared/geometry.ts';
import type { Shape } from '../viewport-api.ts';
import { boxEdges, boxFaces, ringEdges, skinOf, surface } from './geometry.ts';

export type Drawn = Exclude<Shape, { kind: 'label' | 'object' }>;

/** In pixels. */
const LINE_WIDTH = 2;
const BOLD_WIDTH = 2.6;
const RIM = { width: 5, colour: '#101216' };
/** What is left of a line behind blocks. */
const HIDDEN_OPACITY = 0.3;
const CELL_OPACITY = 0.35;
/** After the sky, water and ghosts. */
const RENDER_ORDER = 2;
/** After the tools' gizmos too. */
const BOLD_ORDER = 200;
const IN_FRONT = { polygonOffset: true, polygonOffsetFactor: -2, polygonOffsetUnits: -4 };

/** One overlay's shapes. Lines of one colour are drawn together. */
export class ShapeMeshes extends Group {
  private readonly meshes: Mesh[] = [];

  constructor(shapes: readonly Drawn[], materials: ShapeMaterials) {
    super();
    for (const alike of Map.groupBy(shapes, ({ colour, bold }) => `${colour} ${bold}`).values()) {
      const [{ colour, bold }] = alike;
      const ends = alike.flatMap(edgesOf);
      if (ends.length === 0) continue;
      const positions = ends.flatMap((end) => subtract(end, ends[0]));
      const geometry = new LineSegmentsGeometry().setPositions(positions);
      const passes = bold ? materials.boldLines(colour) : materials.lines(colour);
      passes.forEach((material, pass) =>
        this.place(
          new LineSegments2(geometry, material),
          ends[0],
          bold ? BOLD_ORDER + 1 + pass : RENDER_ORDER,
        ),
      );
    }
    for (const shape of shapes) {
      const { corners, opacity } = facesOf(shape);
      if (corners.length === 0) continue;
      const mesh = new Mesh(surface(corners, corners[0]), materials.fill(shape.colour, opacity, !shape.bold));
      this.place(mesh, corners[0], shape.bold ? BOLD_ORDER : RENDER_ORDER);
    }
  }

  override dispose(): void {
    this.removeFromParent();
    for (const { geometry } of this.meshes) geometry.dispose();
  }

  private place(mesh: Mesh & Object3D, origin: Pos, order: number): void {
    mesh.position.set(...origin);
    mesh.renderOrder = order;
    this.meshes.push(mesh);
    this.add(mesh);
  }
}

/** Materials outlive shapes, since three drops a shader with its last material and compiling one stalls a frame. */
export class ShapeMaterials {
  private readonly resolve: (colour: string) => Rgba;
  private readonly lineSets = new Map<string, LineMaterial[]>();
  private readonly fills = new Map<string, Material>();

  constructor(resolve: (colour: string) => Rgba) {
    this.resolve = resolve;
  }

  /** One for where the line is in plain sight, and a faint one that shows through blocks. */
  lines(colour: string): LineMaterial[] {
    return remembered(this.lineSets, colour, () =>
      [true, false].map(
        (depthTest) =>
          new LineMaterial({
            ...this.paint(colour, depthTest ? 1 : HIDDEN_OPACITY),
            linewidth: LINE_WIDTH,
            depthTest,
          }),
      ),
    );
  }

  /** A dark rim, and the line over it. */
  boldLines(colour: string): LineMaterial[] {
    const line = (paint: string, linewidth: number): LineMaterial =>
      new LineMaterial({ ...this.paint(paint, 1), linewidth, depthTest: false });
    return remembered(this.lineSets, `bold ${colour}`, () => [
      line(RIM.colour, RIM.width),
      line(colour, BOLD_WIDTH),
    ]);
  }

  fill(colour: string, opacity: number, depthTest: boolean): Material {
    const create = (): Material =>
      new MeshBasicMaterial({ ...this.paint(colour, opacity), side: DoubleSide, depthTest });
    return remembered(this.fills, `${colour} ${opacity} ${depthTest}`, create);
  }

  private paint(colour: string, opacity: number) {
    const { rgb, alpha } = this.resolve(colour);
    return {
      color: new Color(rgb),
      opacity: opacity * alpha,
      transparent: true,
      depthWrite: false,
      ...IN_FRONT,
    };
  }
}

export interface Rgba {
  readonly rgb: number;
  readonly alpha: number;
}

/** An overlay that fades or cycles its colour must not pile materials up. */
const MATERIALS_KEPT = 256;

function remembered<Value>(known: Map<string, Value>, key: string, create: () => Value): Value {
  if (known.size > MATERIALS_KEPT) known.clear();
  const value = known.get(key) ?? create();
  known.set(key, value);
  return value;
}

/** Two points for each line. */
function edgesOf(shape: Drawn): Pos[] {
  switch (shape.kind) {
    case 'box':
      return boxEdges(shape.box.min, add(shape.box.max, [1, 1, 1]));
    case 'path':
      return shape.points.slice(1).flatMap((point, before) => [shape.points[before], point]);
    case 'ring':
      return ringEdges(shape.centre, shape.radius);
    case 'cells':
      return [];
  }
}

/** Four corners for each face. */
function facesOf(shape: Drawn): { corners: Pos[]; opacity: number } {
  if (shape.kind === 'cells') return { corners: skinOf(shape.cells), opacity: shape.opacity ?? CELL_OPACITY };
  if (shape.kind !== 'box' || !shape.fill) return { corners: [], opacity: 0 };
  return { corners: boxFaces(shape.box.min, add(shape.box.max, [1, 1, 1])), opacity: shape.fill };
}
