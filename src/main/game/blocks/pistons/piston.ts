import { DOWN, opposite, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { MOVED_BY_PISTON, UPDATE_ALL, UPDATE_NONE, UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import type { TickingBlockEntity } from '../../../engine/ticking/ticking-rows.ts';
import { allBut } from '../directions.ts';
import type { Family } from '../family.ts';
import { receivedPower } from '../power.ts';
import { EXTENDING, motionIn, OWN_PART } from './motion.ts';
import { forceFinish, startMoving } from './moving-block.ts';
import { isExtended, isPiston, isStickyPiston, partsOf } from './parts.ts';
import { moveBlocks } from './stroke.ts';
import { canMove, PistonStructure } from './structure.ts';

// The types of its block events.
const EXTEND = 0;
const RETRACT = 1;
const RETRACT_WITHOUT_PULLING = 2;

/** A piston is powered by any side but its front, or by anything that would power the position above: quasi-connectivity. */
function isPistonPowered(ref: BlockRef): boolean {
  return receivedPower(ref, allBut(ref.block.facing)) > 0 || receivedPower(ref.above, allBut(DOWN)) > 0;
}

/** The motion of a block that is still being pushed this way. */
function pushIn(ref: BlockRef, facing: Direction): TickingBlockEntity | undefined {
  const motion = motionIn(ref);
  return motion && motion.mode & EXTENDING && ref.block.facing === facing ? motion : undefined;
}

function followPower(ref: BlockRef): void {
  const { facing } = ref.block;
  const powered = isPistonPowered(ref);
  if (powered === isExtended(ref.block)) return;
  if (powered) {
    if (PistonStructure.resolve(ref, facing, true)) ref.queueEvent(EXTEND, facing);
    return;
  }
  const { tickingBlockEntities, journal } = ref.mechanics;
  const push = pushIn(ref.side(facing).side(facing), facing);
  const landsInThisPhase = push && tickingBlockEntities.running && push.due <= journal.tick;
  ref.queueEvent(push && !landsInThisPhase ? RETRACT_WITHOUT_PULLING : RETRACT, facing);
}

function retract(ref: BlockRef, piston: Block, pulls: boolean): void {
  const { facing } = piston;
  const { ownCarrier, retracted } = partsOf(piston);
  const front = ref.side(facing);
  forceFinish(front);
  startMoving(ref, ownCarrier, UPDATE_NONE, retracted, OWN_PART);
  ref.notify(ownCarrier);
  ref.mechanics.updates.reshapeNeighbours(ref, ownCarrier);

  const held = front.side(facing);
  if (!isStickyPiston(piston)) front.clear();
  else if (pushIn(held, facing)) forceFinish(held);
  else if (pulls && !held.block.isAir && canMove(held, opposite(facing), false))
    moveBlocks(ref, piston, false);
  else front.clear();
}

export const pistons: Family = {
  members: isPiston,
  arrived(ref, previous) {
    if (previous.type !== ref.block.type) followPower(ref);
  },
  steady: true,
  neighbourChanged: followPower,

  blockEvent(ref, type) {
    const piston = ref.block;
    const { extended } = partsOf(piston);
    const powered = isPistonPowered(ref);
    if (type === EXTEND) {
      if (powered && moveBlocks(ref, piston, true)) ref.set(extended, UPDATE_ALL | MOVED_BY_PISTON);
    } else if (powered) {
      ref.set(extended, UPDATE_SHAPES);
    } else {
      retract(ref, piston, type === RETRACT);
    }
  },
};
