import { DOWN, EAST, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { ALL_FACES } from '../../../engine/ticking/material.ts';
import { HORIZONTAL_ORDER } from '../../../engine/ticking/orders.ts';
import { allBut } from '../directions.ts';
import type { Family } from '../family.ts';
import { inHashOrder } from '../hash-order.ts';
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

function dustPowerIn({ block }: Cell): number {
  return isDust(block) ? block.power : 0;
}

function powerFor(cell: Cell): number {
  const received = receivedPower(cell, ALL_FACES, true);
  if (received === MAX_POWER) return received;
  const covered = cell.above.block.material.conducts;
  let nearby = 0;
  for (const side of HORIZONTAL_ORDER) {
    const beside = cell.side(side);
    if (!beside.block.material.conducts)
      nearby = Math.max(nearby, dustPowerIn(beside), dustPowerIn(beside.below));
    else if (!covered) nearby = Math.max(nearby, dustPowerIn(beside.above));
  }
  return Math.max(received, nearby - 1);
}

/** `dust` may have been removed from the cell already. */
function evaluate(cell: Cell, dust: Block): void {
  const power = powerFor(cell);
  if (power === dust.power) return;
  if (cell.block === dust) cell.become((knownPowers(dust)[power] ??= dust.with('power', power)), QUIET);
  const around = [
    cell,
    cell.below,
    cell.above,
    cell.side(NORTH),
    cell.side(SOUTH),
    cell.side(WEST),
    cell.side(EAST),
  ];
  for (const each of inHashOrder(around)) each.notify(dust);
}

/** Updates all that is near the dust that this one may have joined or left. */
function notifyCorners(cell: Cell, dust: Block): void {
  const visit = (corner: Cell): void => {
    if (!isDust(corner.block)) return;
    corner.notify(dust);
    corner.notifyAround(dust);
  };
  for (const side of HORIZONTAL_ORDER) visit(cell.side(side));
  for (const side of HORIZONTAL_ORDER) {
    const beside = cell.side(side);
    visit(beside.block.material.conducts ? beside.above : beside.below);
  }
}

function signal(cell: Cell, toward: Direction): number {
  const { block } = cell;
  return toward === DOWN || freshArms(cell, armsOf(block) === DOT) & (1 << toward) ? block.power : 0;
}

export const dust: Family = {
  members: isDust,
  outputs: (block) => (block.power > 0 ? allBut(UP) : 0),
  signal,
  strongSignal: signal,
  reshaped: reshapedDust,
  reshapeDiagonals: reshapeSlopes,
  connected: (cell, block) => reconnected(cell, block, false),

  steady: true,
  neighbourChanged(cell) {
    if (canHoldDust(cell)) evaluate(cell, cell.block);
    else cell.clear();
  },

  arrived(cell, previous) {
    if (isDust(previous)) return;
    const { block } = cell;
    evaluate(cell, block);
    cell.above.notify(block);
    cell.below.notify(block);
    notifyCorners(cell, block);
  },

  removed(cell, old, byPiston) {
    if (byPiston) return;
    cell.notifyAround(old);
    evaluate(cell, old);
    notifyCorners(cell, old);
  },

  /** Switches between a cross and a dot. */
  use(cell) {
    const before = armsOf(cell.block);
    if (before !== CROSS && before !== DOT) return false;
    const block = reconnected(cell, cell.block, before === CROSS);
    if (!cell.become(block)) return false;
    for (const side of HORIZONTAL_ORDER) {
      const beside = cell.side(side);
      if ((before ^ armsOf(block)) & (1 << side) && beside.block.material.conducts)
        beside.notify(block, opposite(side));
    }
    return true;
  },
};
