import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { MOVED_BY_PISTON, UPDATE_ALL, UPDATE_NONE, UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { inHashOrder } from '../hash-order.ts';
import { EXTENDING, isMoving, OWN_PART } from './motion.ts';
import { startMoving } from './moving-block.ts';
import { partsOf } from './parts.ts';
import { PistonStructure } from './structure.ts';

const blockIn = ({ block }: BlockRef): Block => block;
const isLeftBehind = ({ block }: BlockRef): boolean => !isMoving(block);

/** Sets moving all that a piston pushes or pulls. Returns false if it cannot. */
export function moveBlocks(ref: BlockRef, piston: Block, extending: boolean): boolean {
  const { behaviours, updates, writer } = ref.mechanics;
  const { air } = behaviours;
  const front = ref.side(piston.facing);
  if (!extending && front.block.name === 'minecraft:piston_head') front.set(air, UPDATE_NONE);
  const structure = PistonStructure.resolve(ref, piston.facing, extending);
  if (!structure) return false;

  const { moved, broken, direction } = structure;
  const { head, carrier, ownCarrier } = partsOf(piston);
  const cargoes = moved.map(blockIn);
  const debris = broken.map(blockIn);

  for (let index = broken.length - 1; index >= 0; index--) {
    ref.mechanics.dropRemains(broken[index]);
    broken[index].set(air, UPDATE_NONE);
  }
  for (let index = moved.length - 1; index >= 0; index--) {
    startMoving(
      moved[index].side(direction),
      carrier,
      UPDATE_SHAPES,
      cargoes[index],
      extending ? EXTENDING : 0,
    );
  }
  if (extending) startMoving(front, ownCarrier, UPDATE_SHAPES, head, EXTENDING | OWN_PART);

  // The other positions that blocks left now hold a `moving_piston`.
  const vacated = inHashOrder(moved.filter(isLeftBehind));
  for (const old of vacated) old.set(air, UPDATE_NONE | MOVED_BY_PISTON);
  for (const old of vacated) updates.reshapeNeighbours(old, air);

  for (let index = broken.length - 1; index >= 0; index--) {
    const block = debris[index];
    writer.runRemoved(broken[index], block, UPDATE_ALL);
    hooksOf(block).reshapeDiagonals?.(broken[index], block);
    broken[index].notify(block);
  }
  for (let index = moved.length - 1; index >= 0; index--) moved[index].notify(cargoes[index]);
  if (extending) front.notify(head);
  return true;
}
