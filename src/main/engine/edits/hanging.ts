// Frames, paintings and knots belong to a block. The game puts their position at their middle, and WorldEdit at
// the block's corner.
import {
  DIRECTIONS,
  EAST,
  NORTH,
  SOUTH,
  STEP_X,
  STEP_Z,
  stepOf,
  WEST,
  type Direction,
} from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';
import { getNumber, getString, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import { positionOf } from '../world/entities.ts';
import { paintingOf } from './paintings.ts';

/** A painting numbers its facing in this order, as a frame did until it could lie on a floor. */
export const PAINTING_FACINGS: readonly Direction[] = [SOUTH, WEST, NORTH, EAST];
const FRAMES_ON_FLOORS = 1456;

/** From the middle of its block to the middle of what hangs there. */
export const TO_WALL = 0.46875;

function isPainting(entity: Compound): boolean {
  return /^(minecraft:)?painting$/i.test(getString(entity, 'id') ?? '');
}

export function hangs(entity: Compound): boolean {
  return entity.has('TileX') || entity.has('block_pos');
}

export function facingKey(entity: Compound): string {
  return entity.has('facing') ? 'facing' : 'Facing';
}

/** The directions, by the numbers that it gives them. */
export function facingsOf(entity: Compound, dataVersion = FRAMES_ON_FLOORS): readonly Direction[] {
  return isPainting(entity) || (dataVersion < FRAMES_ON_FLOORS && entity.has('Facing'))
    ? PAINTING_FACINGS
    : DIRECTIONS;
}

/** The game's own position is always a little off a wall, and so never whole. */
export function isAtCorner(entity: Compound): boolean {
  return hangs(entity) && positionOf(entity).every(Number.isInteger);
}

/** The middle of a painting of even size lies on its block's top edge, or its right edge as one looks at it. */
function rightAndUp(painting: Compound): Pos {
  const facing = PAINTING_FACINGS[(getNumber(painting, facingKey(painting)) ?? 0) & 3];
  return [STEP_Z[facing], 1, -STEP_X[facing]];
}

/** The block of one whose middle is at `middle`. */
export function blockAround(entity: Compound, middle: Pos): Pos {
  const lean: Pos = isPainting(entity) ? rightAndUp(entity) : [0, 0, 0];
  return mapPos(middle, (value, axis) => Math.floor(value - lean[axis] / 4));
}

/** Of one whose position is its block's corner. */
export function middleOf(entity: Compound): Pos {
  const middle = mapPos(positionOf(entity), (value) => value + 0.5);
  if (!isPainting(entity)) return middle;
  const [width, height] = paintingOf(entity).size;
  const out = stepOf(PAINTING_FACINGS[(getNumber(entity, facingKey(entity)) ?? 0) & 3]);
  return mapPos(middle, (value, axis) => {
    const isEven = (axis === 1 ? height : width) % 2 === 0;
    return value - out[axis] * TO_WALL + (isEven ? rightAndUp(entity)[axis] / 2 : 0);
  });
}

/** Names the block that it hangs in, counted from `origin`. */
export function anchored(entity: Compound, origin: Pos = [0, 0, 0]): Compound {
  if (!hangs(entity)) return entity;
  const pos = positionOf(entity);
  const block = mapPos(
    isAtCorner(entity) ? pos : blockAround(entity, pos),
    (value, axis) => value + origin[axis],
  );
  if (entity.has('block_pos')) return withTags(entity, { block_pos: tag.intArray(block) });
  const [TileX, TileY, TileZ] = block.map(tag.int);
  return withTags(entity, { TileX, TileY, TileZ });
}
