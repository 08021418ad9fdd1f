import { Box3, Vector3 } from 'three';
import type { Element } from '#shared/block-models.ts';
import { clamp } from '#shared/clamp.ts';
import { DIRECTIONS, type Direction } from '#shared/direction.ts';
import type { Box } from '#shared/geometry.ts';
import { nearestSide, placeFaces, type PlacedFace } from './faces.ts';
import {
  FIRST_AXIS,
  NO_SIDE,
  NORMAL_AXIS,
  SECOND_AXIS,
  UNTINTED,
  WHOLE_SIDE,
  type Footprint,
  type Look,
  type Quad,
} from './look.ts';
import type { Part, Turn } from './model.ts';
import type { TextureSet } from './texture-set.ts';

export interface Finish {
  /** The tint of the faces that ask for one. */
  readonly tint: number;
  /** A block that glows is not shaded. */
  readonly glows: boolean;
}

type Baked = Pick<Look, 'quads' | 'shields' | 'outline'>;
type Piece = Omit<Baked, 'shields'>;

/** By direction. Every side differs from those next to it, so that shapes read from any angle. */
const SIDE_LIGHT = [0.62, 0.99, 0.86, 0.86, 0.76, 0.78];
const UNSHADED_LIGHT = 0.94;
/** A flat thing such as dust is given this much depth for the pointer, in blocks. */
const THINNEST_OUTLINE = 1 / 16;
const CELL = new Box3(new Vector3(0, 0, 0), new Vector3(1, 1, 1));

/** Bakes models into the quads that the mesher copies. */
export class Baker {
  private readonly textures: TextureSet;
  /** Most states of a block are made of the same few elements. */
  private readonly pieces = new Map<string, Piece>();
  private readonly tiles = new Map<string, number>();

  constructor(textures: TextureSet) {
    this.textures = textures;
  }

  bake(parts: readonly Part[], finish: Finish): Baked {
    const pieces = parts.flatMap(({ elements, ...turn }) =>
      elements.map((element) => this.pieceOf(element, turn, finish)),
    );
    const quads = pieces.flatMap((piece) => piece.quads);
    return {
      // Layers in one plane, like grass over its soil, must keep the same corners or they would flicker.
      quads: quads.map((quad) =>
        quads.some((other) => overlays(quad, other)) ? { ...quad, tile: 0 } : quad,
      ),
      shields: DIRECTIONS.map((side) => this.shieldOf(quads, side)),
      outline: pieces.flatMap(({ outline }) => outline),
    };
  }

  private pieceOf(element: Element, turn: Turn, finish: Finish): Piece {
    const key = JSON.stringify([element, turn, finish]);
    let piece = this.pieces.get(key);
    if (!piece) {
      const faces = placeFaces(element, turn);
      const quads = faces.flatMap((face) => this.quadOf(face, element.shade !== false, finish) ?? []);
      this.pieces.set(key, (piece = { quads, outline: faces.length > 0 ? [boundsOf(faces)] : [] }));
    }
    return piece;
  }

  private quadOf(placed: PlacedFace, catchesLight: boolean, finish: Finish): Quad | undefined {
    const points = placed.corners.map((corner) => corner.toArray().map(toBlocks));
    if (samePoint(points[0], points[1]) || samePoint(points[1], points[2])) return undefined;

    const side = nearestSide(placed.normal);
    const lowest = lowestCorner(points, side);
    const order = [0, 1, 2, 3].map((corner) => (corner + Math.max(lowest, 0)) & 3);
    const corners = order.flatMap((corner) => points[corner]);
    const uvs = order.flatMap((corner) => placed.uvs[corner].map(toBlocks));
    const shaded = catchesLight && !finish.glows;
    const texture = this.textures.get(placed.face.texture);
    const quad = {
      corners,
      uvs,
      layer: texture.layer,
      translucent: texture.opacity === 'translucent',
      tint: (placed.face.tintindex ?? -1) >= 0 ? finish.tint : UNTINTED,
      light: shaded ? lightAt(placed.normal) : finish.glows ? 1 : UNSHADED_LIGHT,
      facing: lowest >= 0 ? side : NO_SIDE,
      flush: lowest >= 0 && corners[NORMAL_AXIS[side]] === (side & 1),
      cull: placed.cull ?? NO_SIDE,
      footprint: lowest >= 0 ? footprintOf(corners, side) : WHOLE_SIDE,
      occluded: shaded && lowest >= 0,
    } as const;
    const repeats = lowest >= 0 && fillsCell(corners, side) && uvs.every(Number.isInteger);
    return { ...quad, tile: repeats ? this.tileNumber(JSON.stringify(quad)) : 0 };
  }

  private tileNumber(description: string): number {
    const number = this.tiles.get(description) ?? this.tiles.size + 1;
    this.tiles.set(description, number);
    return number;
  }

  private shieldOf(quads: readonly Quad[], side: Direction): Footprint {
    return quads
      .filter(({ facing, flush }) => flush && facing === side)
      .filter(({ layer }) => this.textures.all[layer].opacity === 'opaque')
      .reduce((widest, { footprint }) => ((widest & ~footprint) === 0 ? footprint : widest), 0);
  }
}

/** Rounds away the error of turning by right angles. */
function toBlocks(sixteenths: number): number {
  return Math.round(sixteenths * 256) / 4096 + 0;
}

function samePoint(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, axis) => value === b[axis]);
}

function overlays(a: Quad, b: Quad): boolean {
  return a !== b && a.tile !== 0 && samePoint(a.corners, b.corners);
}

/** The corner from which an upright rectangle runs along its side's two axes, or -1 for any other shape. */
function lowestCorner(points: readonly number[][], side: Direction): number {
  const runsAlong = (from: number[], to: number[], along: number): boolean =>
    from.every((value, axis) => (axis === along ? to[axis] > value : to[axis] === value));
  return points.findIndex(
    (point, corner) =>
      runsAlong(point, points[(corner + 1) & 3], FIRST_AXIS[side]) &&
      runsAlong(point, points[(corner + 3) & 3], SECOND_AXIS[side]),
  );
}

const HIGHEST_CORNER = 6;

function fillsCell(corners: readonly number[], side: Direction): boolean {
  return [FIRST_AXIS[side], SECOND_AXIS[side]].every(
    (axis) => corners[axis] === 0 && corners[HIGHEST_CORNER + axis] === 1,
  );
}

function footprintOf(corners: readonly number[], side: Direction): Footprint {
  const below = (blocks: number): number => (1 << clamp(Math.round(blocks * 16), 0, 16)) - 1;
  // Opposite sides list their axes in opposite orders, and must agree here.
  const [first, second] = [FIRST_AXIS[side], SECOND_AXIS[side]]
    .sort()
    .map((axis) => below(corners[HIGHEST_CORNER + axis]) & ~below(corners[axis]));
  return (first << 16) | second;
}

function lightAt({ x, y, z }: Vector3): number {
  const light =
    x * x * SIDE_LIGHT[x < 0 ? 4 : 5] + y * y * SIDE_LIGHT[y < 0 ? 0 : 1] + z * z * SIDE_LIGHT[z < 0 ? 2 : 3];
  return Math.round(light * 100) / 100;
}

function boundsOf(faces: readonly PlacedFace[]): Box {
  const bounds = new Box3().setFromPoints(
    faces.flatMap(({ corners }) => corners.map((corner) => new Vector3(...corner.toArray().map(toBlocks)))),
  );
  const missing = new Vector3().setScalar(THINNEST_OUTLINE).sub(bounds.getSize(new Vector3()));
  bounds.expandByVector(missing.max(CELL.min).multiplyScalar(0.5));
  return {
    min: bounds.min.clamp(CELL.min, CELL.max).toArray(),
    max: bounds.max.clamp(CELL.min, CELL.max).toArray(),
  };
}
