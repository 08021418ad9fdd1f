import type { BlockActivity, MovingBlock } from '#shared/api/simulation.ts';
import { DIRECTION_NAMES } from '#shared/direction.ts';
import { samePos, type Pos } from '#shared/geometry.ts';
import { hooksOf } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import type { TickingBlockEntity } from '../../engine/ticking/ticking-rows.ts';
import type { Level } from '../../engine/world/level.ts';
import { peekReading } from '../../game/blocks/containers/containers.ts';
import { notSimulated } from '../../game/blocks/not-simulated.ts';
import {
  cargoOf,
  directionOf,
  isMoving,
  OWN_PART,
  STEPS,
  stepsTaken,
} from '../../game/blocks/pistons/motion.ts';
import { isPiston, partsOf } from '../../game/blocks/pistons/parts.ts';
import { receivedPower } from '../../game/blocks/power.ts';

/** Any more than this are not drawn while they move. */
const MAX_MOVING_BLOCKS = 20_000;

export function movingBlocksIn(level: Level): MovingBlock[] {
  const { mechanics, states } = level.world;
  const textOf = ({ id }: Block): string => states.get(id).text;
  const describe = (ref: BlockRef, motion: TickingBlockEntity): MovingBlock => {
    const cargo = cargoOf(ref, motion);
    const direction = DIRECTION_NAMES[directionOf(ref, motion)];
    const view = {
      pos: ref.pos,
      state: textOf(cargo),
      direction,
      progress: stepsTaken(ref, motion) / STEPS,
    };
    if (motion.mode !== OWN_PART || !isPiston(cargo)) return view;
    return { ...view, state: textOf(partsOf(cargo).head), base: textOf(cargo.with('extended', true)) };
  };
  return Iterator.from(mechanics.tickingBlockEntities.rows())
    .filter(({ dimension, cargo }) => dimension === level.index && !mechanics.behaviours.block(cargo).isAir)
    .map((motion) => ({ motion, ref: level.at(motion.x, motion.y, motion.z) }))
    .filter(({ ref }) => isMoving(ref.block))
    .take(MAX_MOVING_BLOCKS)
    .map(({ ref, motion }) => describe(ref, motion))
    .toArray();
}

export function activityAt(level: Level, at: Pos): BlockActivity {
  const ref = level.at(...at);
  const { block, section } = ref;
  const { mechanics } = level.world;
  const { use, press } = hooksOf(block);
  return {
    power: receivedPower(ref),
    reading: peekReading(ref),
    conducts: block.material.conducts,
    push: block.material.push,
    usable: use !== undefined,
    pressable: !press ? 'no' : block.has('power') ? 'graded' : 'fixed',
    pendingTicks: mechanics.pendingTicks(level, section.x, section.z).filter(({ pos }) => samePos(pos, at)),
    asleep: mechanics.waking.hasPendingWork(level, section.x, section.z),
    notSimulated: notSimulated(ref),
  };
}
