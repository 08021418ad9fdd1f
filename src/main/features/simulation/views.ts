import type { BlockActivity, MovingBlock } from '#shared/api/simulation.ts';
import { DIRECTION_NAMES, opposite } from '#shared/direction.ts';
import { samePos } from '#shared/geometry.ts';
import type { Block } from '../../engine/ticking/block.ts';
import type { Cell } from '../../engine/ticking/cell.ts';
import type { Ticker } from '../../engine/ticking/tickers.ts';
import type { Level } from '../../engine/world/level.ts';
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
  const { physics, states } = level.world;
  const textOf = ({ id }: Block): string => states.get(id).text;
  const describe = (cell: Cell, motion: Ticker): MovingBlock => {
    const cargo = cargoOf(cell, motion);
    const direction = DIRECTION_NAMES[directionOf(cell, motion)];
    const view = {
      pos: cell.pos,
      state: textOf(cargo),
      direction,
      progress: stepsTaken(cell, motion) / STEPS,
    };
    if (motion.mode !== OWN_PART || !isPiston(cargo)) return view;
    return { ...view, state: textOf(partsOf(cargo).head), base: textOf(cargo.with('extended', true)) };
  };
  return Iterator.from(physics.tickers.rows())
    .filter(({ dimension, cargo }) => dimension === level.index && !physics.behaviours.block(cargo).isAir)
    .map((motion) => ({ motion, cell: level.cell(motion.x, motion.y, motion.z) }))
    .filter(({ cell }) => isMoving(cell.block))
    .take(MAX_MOVING_BLOCKS)
    .map(({ cell, motion }) => describe(cell, motion))
    .toArray();
}

export function activityAt(cell: Cell): BlockActivity {
  const { block, level, physics, section } = cell;
  const { use, press, reading } = block.hooks;
  return {
    power: receivedPower(cell),
    reading: reading?.(cell, opposite(block.facing)) ?? null,
    conducts: block.material.conducts,
    push: block.material.push,
    usable: use !== undefined,
    pressable: !press ? 'no' : block.has('power') ? 'graded' : 'fixed',
    pendingTicks: physics
      .pendingTicks(level, section.x, section.z)
      .filter(({ pos }) => samePos(pos, cell.pos)),
    asleep: physics.waking.holdsSleepers(level, section.x, section.z),
    notSimulated: notSimulated(cell),
  };
}
