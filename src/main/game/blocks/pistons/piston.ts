import { DOWN, opposite, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { BY_PISTON, LOUD, QUIET, SILENT } from '../../../engine/ticking/flags.ts';
import type { Ticker } from '../../../engine/ticking/tickers.ts';
import { allBut } from '../directions.ts';
import type { Family } from '../family.ts';
import { receivedPower } from '../power.ts';
import { EXTENDING, motionIn, OWN_PART } from './motion.ts';
import { forceFinish, startMoving } from './moving-block.ts';
import { isExtended, isPiston, isStickyPiston, partsOf } from './parts.ts';
import { moveBlocks } from './stroke.ts';
import { canMove, Structure } from './structure.ts';

// The types of its block events.
const EXTEND = 0;
const RETRACT = 1;
const RETRACT_WITHOUT_PULLING = 2;

/** By any side but its front, or by anything that would power the cell above: quasi-connectivity. */
function isPistonPowered(cell: Cell): boolean {
  return receivedPower(cell, allBut(cell.block.facing)) > 0 || receivedPower(cell.above, allBut(DOWN)) > 0;
}

/** The motion of a block that is still being pushed this way. */
function pushIn(cell: Cell, facing: Direction): Ticker | undefined {
  const motion = motionIn(cell);
  return motion && motion.mode & EXTENDING && cell.block.facing === facing ? motion : undefined;
}

function look(cell: Cell): void {
  const { facing } = cell.block;
  const powered = isPistonPowered(cell);
  if (powered === isExtended(cell.block)) return;
  if (powered) {
    if (Structure.resolve(cell, facing, true)) cell.queueEvent(EXTEND, facing);
    return;
  }
  const { phases, journal } = cell.physics;
  const push = pushIn(cell.side(facing).side(facing), facing);
  const landsInThisPhase = push && phases.inBlockEntityPhase && push.due <= journal.tick;
  cell.queueEvent(push && !landsInThisPhase ? RETRACT_WITHOUT_PULLING : RETRACT, facing);
}

function retract(cell: Cell, piston: Block, pulls: boolean): void {
  const { facing } = piston;
  const { ownCarrier, retracted } = partsOf(piston);
  const front = cell.side(facing);
  forceFinish(front);
  startMoving(cell, ownCarrier, SILENT, retracted, OWN_PART);
  cell.notify(ownCarrier);
  cell.physics.updates.reshapeNeighbours(cell, ownCarrier);

  const held = front.side(facing);
  if (!isStickyPiston(piston)) front.clear();
  else if (pushIn(held, facing)) forceFinish(held);
  else if (pulls && !held.block.isAir && canMove(held, opposite(facing), false))
    moveBlocks(cell, piston, false);
  else front.clear();
}

export const pistons: Family = {
  members: isPiston,
  arrived(cell, previous) {
    if (previous.type !== cell.block.type) look(cell);
  },
  steady: true,
  neighbourChanged: look,

  blockEvent(cell, type) {
    const piston = cell.block;
    const { extended } = partsOf(piston);
    const powered = isPistonPowered(cell);
    if (type === EXTEND) {
      if (powered && moveBlocks(cell, piston, true)) cell.set(extended, LOUD | BY_PISTON);
    } else if (powered) {
      cell.set(extended, QUIET);
    } else {
      retract(cell, piston, type === RETRACT);
    }
  },
};
