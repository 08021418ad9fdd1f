import { tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { cos, sin } from '../../trigonometry.ts';
import { Dice } from '../dice.ts';
import type { Entity } from '../entity.ts';
import { spawnFrom } from '../spawning.ts';

const TNT_POWER = 4;
const FULL_FUSE = 80;
const HOP = 0.02;

/** The key has been renamed over the versions. */
const fuseKeyOf = ({ type }: Entity): string =>
  ['Fuse', 'TNTFuse'].find((key) => type.fields.has(key)) ?? 'fuse';

/** Of primed TNT or a TNT minecart, which has -1 until it is lit. */
export const fuseOf = (entity: Entity): number => entity.number(fuseKeyOf(entity));

export const powerOf = (entity: Entity): number =>
  entity.get('explosion_power') ? entity.number('explosion_power') : TNT_POWER;

export function lightCart(cart: Entity, fuse = FULL_FUSE): void {
  if (fuseOf(cart) < 0) cart.set(fuseKeyOf(cart), tag.int(fuse));
}

/** Makes primed TNT in a cell, and leaves the block to the caller. Returns false if there are too many entities. */
export function primeTnt(ref: BlockRef, fuse = FULL_FUSE): boolean {
  const tnt = spawnFrom(ref, 'minecraft:tnt', [ref.x + 0.5, ref.y, ref.z + 0.5]);
  if (!tnt) return false;
  const angle = new Dice(ref.world).between(0, 2 * Math.PI);
  tnt.setVelocity(-sin(angle) * HOP, Math.fround(0.2), -cos(angle) * HOP);
  tnt.set(fuseKeyOf(tnt), tag.short(fuse));
  return true;
}
