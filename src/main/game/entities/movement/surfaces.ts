// What the ground does to things that slide on it or land on it.
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { named } from '../../blocks/family.ts';
import { copied } from '../aabb.ts';
import type { Mover } from './mover.ts';
import { blockObstacles } from './obstacles.ts';

const f = Math.fround;
const [UNDERFOOT, UNDER_AN_ITEM] = [0.500001, 0.999999].map(f);
/** For what a thing lands and stands on, which may be as thin as a carpet. */
export const SOLE = f(0.2);

function byName(usual: number, values: Record<string, number>): (block: Block) => number {
  const rows = Object.entries(values).map(([names, value]) => ({ test: named(names), value }));
  return perBlock((block) => f(rows.find(({ test }) => test(block))?.value ?? usual));
}

export const frictionOf = byName(0.6, { blue_ice: 0.989, '*ice': 0.98, slime_block: 0.8 });
export const speedFactorOf = byName(1, { 'soul_sand honey_block': 0.4 });
/** The share of fall damage that is taken on it. */
export const fallDamageShareOf = byName(1, { slime_block: 0, 'hay_block honey_block': 0.2, '*_bed': 0.5 });
export const isSlime = named('slime_block');

const underfootOf = ({ entity }: Mover): number =>
  entity.type.physics === 'item' ? UNDER_AN_ITEM : UNDERFOOT;

/** The block so far below its position. At an edge, that is in the column of the nearest block that holds it up. */
export function blockUnder(mover: Mover, depth = underfootOf(mover)): Block {
  const { box, level, probe } = mover;
  let x = Math.floor(mover.x);
  let z = Math.floor(mover.z);
  const y = Math.floor(mover.y - depth);
  const straddles = Math.floor(box[0]) !== Math.floor(box[3]) || Math.floor(box[2]) !== Math.floor(box[5]);
  if (!mover.grounded || !straddles) return level.at(x, y, z).block;
  const sole = copied(box, probe);
  probe[1] = box[1] - 1e-6;
  probe[4] = box[1];
  const supports = blockObstacles(mover, sole);
  let least = Infinity;
  for (let index = 0; index < supports.count; index++) {
    const dx = supports.corner(index, 0) + 0.5 - mover.x;
    const dy = supports.corner(index, 1) + 0.5 - mover.y;
    const dz = supports.corner(index, 2) + 0.5 - mover.z;
    const distance = dx * dx + dy * dy + dz * dz;
    if (distance > least) continue;
    least = distance;
    x = supports.corner(index, 0);
    z = supports.corner(index, 2);
  }
  return level.at(x, y, z).block;
}
