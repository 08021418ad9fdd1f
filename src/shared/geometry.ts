export type Pos = readonly [x: number, y: number, z: number];
export type ChunkPos = readonly [x: number, z: number];
export const AXIS_NAMES = ['x', 'y', 'z'] as const;
export type Axis = (typeof AXIS_NAMES)[number];

/** Both corners are inside the box. */
export interface Box {
  readonly min: Pos;
  readonly max: Pos;
}

/** Boxes that do not overlap. */
export type Region = readonly Box[];

/** The game's world border, in blocks from the origin. */
export const MAX_COORDINATE = 30_000_000;

export const ORIGIN: Pos = [0, 0, 0];

function combine(a: Pos, b: Pos, pick: (a: number, b: number) => number): Pos {
  return [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])];
}

export function add(a: Pos, b: Pos): Pos {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Pos, b: Pos): Pos {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function samePos(a: Pos, b: Pos): boolean {
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2];
}

export function boxBetween(a: Pos, b: Pos): Box {
  return { min: combine(a, b, Math.min), max: combine(a, b, Math.max) };
}

export function sizeOf({ min, max }: Box): Pos {
  return combine(max, min, (high, low) => high - low + 1);
}

export function volumeOf(box: Box): number {
  const [width, height, length] = sizeOf(box);
  return width * height * length;
}

export function contains({ min, max }: Box, x: number, y: number, z: number): boolean {
  return x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && z >= min[2] && z <= max[2];
}

export function intersect(a: Box, b: Box): Box | undefined {
  const min = combine(a.min, b.min, Math.max);
  const max = combine(a.max, b.max, Math.min);
  return min[0] <= max[0] && min[1] <= max[1] && min[2] <= max[2] ? { min, max } : undefined;
}

export function enclose(a: Box, b: Box): Box {
  return { min: combine(a.min, b.min, Math.min), max: combine(a.max, b.max, Math.max) };
}

export function translate({ min, max }: Box, offset: Pos): Box {
  return { min: add(min, offset), max: add(max, offset) };
}

/** The blocks of the section at these section coordinates. */
export function sectionBox(sx: number, sy: number, sz: number): Box {
  const min: Pos = [sx * 16, sy * 16, sz * 16];
  return { min, max: add(min, [15, 15, 15]) };
}

/** One number for a chunk, to key maps by. */
export function chunkKey(cx: number, cz: number): number {
  return cx * 2 ** 22 + cz;
}

export function chunkOfKey(key: number): ChunkPos {
  const cx = Math.round(key / 2 ** 22) | 0;
  return [cx, (key - cx * 2 ** 22) | 0];
}
