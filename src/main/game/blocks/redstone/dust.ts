import { DOWN, EAST, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { ALL_FACES } from '../../../engine/ticking/material.ts';
import { allBut } from '../directions.ts';
import type { Family } from '../family.ts';
import { inHashOrder } from '../hash-order.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isDust, MAX_POWER, receivedPower } from '../power.ts';
import {
  armsOf,
  canHoldDust,
  CROSS,
  DOT,
  freshArms,
  reconnected,
  reshapedDust,
  reshapeSlopes,
} from './dust-shape.ts';

const knownPowers = perBlock((): (Block | undefined)[] => new Array(MAX_POWER + 1));

function dustPowerIn({ block }: BlockRef): number {
  return isDust(block) ? block.power : 0;
}

function powerFor(ref: BlockRef): number {
  const received = receivedPower(ref, ALL_FACES, true);
  if (received === MAX_POWER) return received;
  const covered = ref.above.block.material.conducts;
  let nearby = 0;
  for (const side of HORIZONTAL_ORDER) {
    const beside = ref.side(side);
    if (!beside.block.material.conducts)
      nearby = Math.max(nearby, dustPowerIn(beside), dustPowerIn(beside.below));
    else if (!covered) nearby = Math.max(nearby, dustPowerIn(beside.above));
  }
  return Math.max(received, nearby - 1);
}

/** `dust` may have been removed from the position already. */
function evaluate(ref: BlockRef, dust: Block): void {
  const power = powerFor(ref);
  if (power === dust.power) return;
  if (ref.block === dust) ref.become((knownPowers(dust)[power] ??= dust.with('power', power)), UPDATE_SHAPES);
  const around = [
    ref,
    ref.below,
    ref.above,
    ref.side(NORTH),
    ref.side(SOUTH),
    ref.side(WEST),
    ref.side(EAST),
  ];
  for (const each of inHashOrder(around)) each.notify(dust);
}

/** Updates all that is near the dust that this one may have joined or left. */
function notifyCorners(ref: BlockRef, dust: Block): void {
  const visit = (corner: BlockRef): void => {
    if (!isDust(corner.block)) return;
    corner.notify(dust);
    corner.notifyAround(dust);
  };
  for (const side of HORIZONTAL_ORDER) visit(ref.side(side));
  for (const side of HORIZONTAL_ORDER) {
    const beside = ref.side(side);
    visit(beside.block.material.conducts ? beside.above : beside.below);
  }
}

function signal(ref: BlockRef, toward: Direction): number {
  const { block } = ref;
  return toward === DOWN || freshArms(ref, armsOf(block) === DOT) & (1 << toward) ? block.power : 0;
}

export const dust: Family = {
  members: isDust,
  outputs: (block) => (block.power > 0 ? allBut(UP) : 0),
  signal,
  strongSignal: signal,
  reshaped: reshapedDust,
  reshapeDiagonals: reshapeSlopes,
  connected: (ref, block) => reconnected(ref, block, false),

  steady: true,
  neighbourChanged(ref) {
    if (canHoldDust(ref)) evaluate(ref, ref.block);
    else ref.destroy();
  },

  arrived(ref, previous) {
    if (isDust(previous)) return;
    const { block } = ref;
    evaluate(ref, block);
    ref.above.notify(block);
    ref.below.notify(block);
    notifyCorners(ref, block);
  },

  removed(ref, old, byPiston) {
    if (byPiston) return;
    ref.notifyAround(old);
    evaluate(ref, old);
    notifyCorners(ref, old);
  },

  /** Switches between a cross and a dot. */
  use(ref) {
    const before = armsOf(ref.block);
    if (before !== CROSS && before !== DOT) return false;
    const block = reconnected(ref, ref.block, before === CROSS);
    if (!ref.become(block)) return false;
    for (const side of HORIZONTAL_ORDER) {
      const beside = ref.side(side);
      if ((before ^ armsOf(block)) & (1 << side) && beside.block.material.conducts)
        beside.notify(block, opposite(side));
    }
    return true;
  },
};
