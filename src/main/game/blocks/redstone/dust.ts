import { DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { SKIP_SIDE_EFFECTS, UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { ALL_FACES } from '../../../engine/ticking/material.ts';
import { allBut } from '../directions.ts';
import type { Family } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isDust, MAX_POWER, receivedPower } from '../power.ts';
import { centresAround, DustNode } from './dust-node.ts';
import {
  armsOf,
  canHoldDust,
  CROSS,
  DOT,
  dustOn,
  freshArms,
  reconnected,
  reshapedDust,
  reshapeSlopes,
} from './dust-shape.ts';

const knownPowers = perBlock((): (Block | undefined)[] => new Array(MAX_POWER + 1));

function dustPowerOn(ref: BlockRef, side: Direction): number {
  return dustOn(ref, side)?.block.power ?? 0;
}

function powerFor(ref: BlockRef): number {
  const received = receivedPower(ref, ALL_FACES, true);
  if (received === MAX_POWER) return received;
  const covered = ref.above.block.material.conducts;
  let nearby = 0;
  for (const side of HORIZONTAL_ORDER) {
    const beside = ref.side(side);
    if (!beside.block.material.conducts)
      nearby = Math.max(nearby, dustPowerOn(ref, side), dustPowerOn(beside, DOWN));
    else if (!covered) nearby = Math.max(nearby, dustPowerOn(beside, UP));
  }
  return Math.max(received, nearby - 1);
}

const withPower = (dust: Block, power: number): Block =>
  (knownPowers(dust)[power] ??= dust.with('power', power));

/** `dust` may have been removed from the position already. */
function evaluate(ref: BlockRef, dust: Block): void {
  const power = powerFor(ref);
  if (power !== dust.power) takePower(ref, dust, power);
}

function takePower(ref: BlockRef, dust: Block, power: number): void {
  if (ref.block === dust) ref.become(withPower(dust, power), UPDATE_SHAPES);
  for (const each of centresAround(ref)) each.notify(dust);
}

/** As `evaluate`, by way of a node. One is made only when the power changes, since most dust that is updated stays as it is. */
function neighbourChanged(ref: BlockRef): void {
  const known = DustNode.at(ref);
  if (!known && !canHoldDust(ref)) return ref.destroy();
  const { block } = ref;
  const power = known ? known.power : powerFor(ref);
  if (power === block.power) return;
  const node = DustNode.getOrCreate(ref);
  if (!node) return takePower(ref, block, power);
  const { reshapesNothing } = node;
  ref.become(withPower(block, power), reshapesNothing ? SKIP_SIDE_EFFECTS : UPDATE_SHAPES);
  ref.mechanics.updates.fanOut(ref, block, reshapesNothing ? node.shapeRequests : 0);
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
  if (toward === DOWN) return block.power;
  const arms = DustNode.at(ref)?.isSettled ? armsOf(block) : freshArms(ref, armsOf(block) === DOT);
  return arms & (1 << toward) ? block.power : 0;
}

export const dust: Family = {
  members: isDust,
  outputs: (block) => (block.power > 0 ? allBut(UP) : 0),
  signal,
  strongSignal: signal,
  reshaped: (ref, block, side) =>
    block === ref.block && DustNode.at(ref)?.isSettled ? block : reshapedDust(ref, block, side),
  reshapeDiagonals: reshapeSlopes,
  connected: (ref, block) => reconnected(ref, block, false),

  steady: true,
  neighbourChanged,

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
