import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { BY_PISTON, LOUD, QUIET, SILENT } from '../../../engine/ticking/flags.ts';
import { inHashOrder } from '../hash-order.ts';
import { EXTENDING, isMoving, OWN_PART } from './motion.ts';
import { startMoving } from './moving-block.ts';
import { partsOf } from './parts.ts';
import { Structure } from './structure.ts';

const blockIn = ({ block }: Cell): Block => block;
const isLeftBehind = ({ block }: Cell): boolean => !isMoving(block);

/** Sets moving all that a piston pushes or pulls. Returns false if it cannot. */
export function moveBlocks(cell: Cell, piston: Block, extending: boolean): boolean {
  const { behaviours, updates, writer } = cell.physics;
  const { air } = behaviours;
  const front = cell.side(piston.facing);
  if (!extending && front.block.name === 'minecraft:piston_head') front.set(air, SILENT);
  const structure = Structure.resolve(cell, piston.facing, extending);
  if (!structure) return false;

  const { moved, broken, direction } = structure;
  const { head, carrier, ownCarrier } = partsOf(piston);
  const cargoes = moved.map(blockIn);
  const debris = broken.map(blockIn);

  for (let index = broken.length - 1; index >= 0; index--) broken[index].set(air, SILENT);
  for (let index = moved.length - 1; index >= 0; index--) {
    startMoving(moved[index].side(direction), carrier, QUIET, cargoes[index], extending ? EXTENDING : 0);
  }
  if (extending) startMoving(front, ownCarrier, QUIET, head, EXTENDING | OWN_PART);

  // Every other cell that was moved from now holds a carrier.
  const vacated = inHashOrder(moved.filter(isLeftBehind));
  for (const old of vacated) old.set(air, SILENT | BY_PISTON);
  for (const old of vacated) updates.reshapeNeighbours(old, air);

  for (let index = broken.length - 1; index >= 0; index--) {
    const block = debris[index];
    writer.depart(broken[index], block, LOUD);
    block.hooks.reshapeDiagonals?.(broken[index], block);
    broken[index].notify(block);
  }
  for (let index = moved.length - 1; index >= 0; index--) moved[index].notify(cargoes[index]);
  if (extending) front.notify(head);
  return true;
}
