// Frames, paintings and knots belong to a block, and take their position from it.
import { STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import { tag } from '#shared/nbt/tag.ts';
import type { Entity } from './entity.ts';

/** From the middle of its block to the middle of a frame. */
const TO_WALL = 0.46875;
const KNOT_HEIGHT = 0.375;

/** Fixes it to the block that it is in. */
export function hang(entity: Entity): void {
  const block = entity.pos.map(Math.floor);
  const [x, y, z] = block.map((value) => value + 0.5);
  const { fields, id } = entity.type;
  if (fields.has('block_pos')) entity.set('block_pos', tag.intArray(block));
  if (fields.has('TileX'))
    ['TileX', 'TileY', 'TileZ'].forEach((key, axis) => entity.set(key, tag.int(block[axis])));
  if (id === 'minecraft:leash_knot') entity.moveTo(x, block[1] + KNOT_HEIGHT, z);
  if (!fields.has('Facing')) return;
  const facing = Math.abs(entity.number('Facing') % 6);
  entity.moveTo(x - STEP_X[facing] * TO_WALL, y - STEP_Y[facing] * TO_WALL, z - STEP_Z[facing] * TO_WALL);
}
