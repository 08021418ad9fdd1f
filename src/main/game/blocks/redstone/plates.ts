// Pressure plates and targets. No entity ever touches one here, so `press` stands in, and their next tick lets go.
import { DOWN } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET, SILENT } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { allWhileOn, MAX_POWER } from '../power.ts';
import { beneath, centreOn, heldBy, rimBelow } from '../support.ts';

const PLATE_TICKS = 20;
const WEIGHTED_PLATE_TICKS = 10;
const ARROW_TICKS = 20;

function powerOf(block: Block): number {
  return block.powered ? MAX_POWER : block.power;
}

function announce(cell: Cell, plate: Block): void {
  cell.notify(plate);
  cell.below.notify(plate);
}

function weigh(cell: Cell, power: number): void {
  const plate = cell.block.with('power', power).with('powered', power > 0);
  if (cell.become(plate, QUIET)) announce(cell, plate);
}

export const pressurePlates: Family = {
  members: named('*_pressure_plate'),
  outputs: allWhileOn,
  signal: ({ block }) => powerOf(block),
  strongSignal: ({ block }, toward) => (toward === DOWN ? powerOf(block) : 0),
  reshaped: heldBy(beneath, (cell) => rimBelow(cell) || centreOn(cell, DOWN)),
  press(cell, power, ticks) {
    const { block } = cell;
    weigh(cell, power);
    cell.scheduleTick(ticks ?? (block.has('power') ? WEIGHTED_PLATE_TICKS : PLATE_TICKS), 0, block);
  },
  tick: (cell) => weigh(cell, 0),
  removed(cell, old, byPiston) {
    if (powerOf(old) > 0 && !byPiston) announce(cell, old);
  },
};

export const targets: Family = {
  members: named('target'),
  outputs: allWhileOn,
  signal: ({ block }) => block.power,
  press(cell, power, ticks = ARROW_TICKS) {
    const { block } = cell;
    if (cell.isTickWaiting) return;
    cell.become(block.with('power', power));
    cell.scheduleTick(ticks, 0, block);
  },
  tick: (cell) => void cell.become(cell.block.with('power', 0)),
  arrived(cell, previous) {
    const { block } = cell;
    if (previous.type !== block.type && !cell.isTickWaiting) cell.become(block.with('power', 0), SILENT);
  },
};
