// Which blocks an explosion reaches, and what becomes of them.
import type { Pos } from '#shared/geometry.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Level } from '../../../engine/world/level.ts';
import { lootIn, spillContents } from '../../blocks/breaking.ts';
import { blastResistanceOf } from '../../blocks/properties/boxes.ts';
import { isRail } from '../../blocks/redstone/rail-shape.ts';
import { canJoin, stackSizeOf, type Stack } from '../../items/stack.ts';
import type { Dice } from '../dice.ts';
import { entitiesOf } from '../entities.ts';
import { dropStack } from '../items/dropping.ts';
import { primeTnt } from './fuses.ts';

const f = Math.fround;
const SIDE = 16;
const STRIDE = f(0.3);
const COST_OF_A_STRIDE = f(0.22500001);
const LARGEST_PILE = 16;

/** One stride toward each point on the surface of a cube. */
const RAYS = Array.from({ length: SIDE ** 3 }, (_, at) => [at >> 8, (at >> 4) % SIDE, at % SIDE])
  .filter((point) => point.some((part) => part === 0 || part === SIDE - 1))
  .map((point) => {
    const [x, y, z] = point.map((part) => f(f(f(part / (SIDE - 1)) * 2) - 1));
    const length = Math.sqrt(x * x + y * y + z * z);
    return [(x / length) * STRIDE, (y / length) * STRIDE, (z / length) * STRIDE];
  });

export function markBlocks(
  level: Level,
  centre: Pos,
  power: number,
  dice: Dice,
  sparesRails: boolean,
): BlockRef[] {
  const marked = new Set<BlockRef>();
  for (const [dx, dy, dz] of RAYS) {
    let [x, y, z] = centre;
    let strength = power * dice.between(0.7, 1.3);
    for (; strength > 0 && y >= level.minY && y < level.maxY + 1; x += dx, y += dy, z += dz) {
      const ref = level.at(Math.floor(x), Math.floor(y), Math.floor(z));
      if (!ref.block.isAir) {
        const isSpared = sparesRails && (isRail(ref.block) || isRail(ref.above.block));
        strength -= ((isSpared ? 0 : blastResistanceOf(ref.block)) + STRIDE) * STRIDE;
        if (strength > 0 && !isSpared) marked.add(ref);
      }
      strength -= COST_OF_A_STRIDE;
    }
  }
  return [...marked];
}

/** In random order. With a `radius`, only one drop in so many survives. */
export function clearBlocks(marked: BlockRef[], dice: Dice, radius: number | undefined): void {
  const piles: { ref: BlockRef; stack: Stack }[] = [];
  const pile = (ref: BlockRef, stack: Stack): void => {
    const most = Math.min(stackSizeOf(stack), LARGEST_PILE);
    const like = piles.find((each) => each.stack.count + stack.count <= most && canJoin(each.stack, stack));
    if (like) like.stack = { ...stack, count: like.stack.count + stack.count };
    else piles.push({ ref, stack });
  };
  for (let left = marked.length; left > 0; left--) {
    const drawn = dice.below(left);
    const ref = marked[drawn];
    marked[drawn] = marked[left - 1];
    if (ref.block.isAir) continue;
    if (ref.block.name !== 'minecraft:tnt') for (const stack of lootIn(ref, radius)) pile(ref, stack);
    else if (entitiesOf(ref).lookups.isOn('tnt_explodes') && !primeTnt(ref, 10 + dice.below(20))) continue;
    spillContents(ref);
    ref.set(ref.mechanics.behaviours.air);
  }
  for (const { ref, stack } of piles) dropStack(ref, stack);
}
