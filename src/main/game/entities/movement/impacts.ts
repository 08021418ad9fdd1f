// What a projectile does to the block that it hits.
import { DOWN, EAST, NORTH, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { fireIn, kindle } from '../../blocks/building/fire.ts';
import { MAX_POWER } from '../../blocks/power.ts';
import { isArrow } from '../../blocks/redstone/sensing.ts';
import type { Mover } from './mover.ts';

const ARROW_TICKS = 20;
const THROWN_TICKS = 8;
/** By axis: the lower face, then the higher. */
const FACES: readonly (readonly Direction[])[] = [
  [WEST, EAST],
  [DOWN, UP],
  [NORTH, SOUTH],
];

/** The projectile stands where it has hit. */
export function hitBlock({ entity, x, y, z }: Mover, ref: BlockRef): void {
  const offsets = [x - ref.x - 0.5, y - ref.y - 0.5, z - ref.z - 0.5];
  const [, across, axis] = [0, 1, 2].sort((a, b) => Math.abs(offsets[a]) - Math.abs(offsets[b]));
  if (ref.block.name === 'minecraft:target') {
    // It gives more power the nearer the middle of its face it is hit.
    const power = Math.max(1, Math.ceil(MAX_POWER * (1 - 2 * Math.abs(offsets[across]))));
    hooksOf(ref.block).press?.(ref, power, isArrow(entity) ? ARROW_TICKS : THROWN_TICKS);
  }
  if (entity.type.id !== 'minecraft:small_fireball') return;
  kindle(ref);
  const front = ref.side(FACES[axis][Number(offsets[axis] > 0)]);
  if (front.block.isAir) front.set(fireIn(front));
}
