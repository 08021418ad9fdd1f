import type { Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { named, type Family } from '../family.ts';
import { isPowered, switchedSource } from '../power.ts';
import { beneath, rimBelow } from '../support.ts';
import { canCurve, courseOf, isJunction, laid, lay } from './rail-shape.ts';

const MAX_RELAY = 8;
const DETECTOR_TICKS = 20;

function isSupported(cell: Cell): boolean {
  const { rises } = courseOf(cell.block);
  return rimBelow(cell) && (rises === undefined || rimBelow(cell.side(rises).above));
}

function announce(cell: Cell, rail: Block): void {
  if (courseOf(rail).rises !== undefined) cell.above.notify(rail);
  if (canCurve(rail)) return;
  cell.notify(rail);
  cell.below.notify(rail);
}

/** `react` answers a neighbour update. */
function rail(react: (cell: Cell, source: Block) => void): BlockBehaviour {
  return {
    connected: laid,
    arrived(cell, previous) {
      const { block } = cell;
      // Unlike other blocks, a rail counts as removed whenever its state changes.
      if (previous.type === block.type) return announce(cell, previous);
      lay(cell, true);
      if (!canCurve(block)) cell.update(block);
    },
    removed(cell, old, byPiston) {
      if (!byPiston) announce(cell, old);
    },
    neighbourChanged(cell, source) {
      if (isSupported(cell)) react(cell, source);
      else cell.clear();
    },
  };
}

export const plainRails: Family = {
  members: named('rail'),
  ...rail((cell, source) => {
    if (source.hooks.signal && isJunction(cell)) lay(cell, false);
  }),
};

/** Whether lit rails of its own kind lead from this one, toward `end`, to one that is powered directly. */
function isRelayed(cell: Cell, end: Direction, depth: number): boolean {
  if (depth >= MAX_RELAY) return false;
  const relays = (next: Cell): boolean =>
    next.block.type === cell.block.type &&
    next.block.powered &&
    courseOf(next.block).ends.includes(end) &&
    (isPowered(next) || isRelayed(next, end, depth + 1));
  const beside = cell.side(end);
  return courseOf(cell.block).rises === end ? relays(beside.above) : relays(beside) || relays(beside.below);
}

export const poweredRails: Family = {
  members: named('powered_rail activator_rail'),
  steady: true,
  ...rail((cell) => {
    const { block } = cell;
    const { ends, rises } = courseOf(block);
    const powered = isPowered(cell) || ends.some((end) => isRelayed(cell, end, 0));
    if (!cell.become(block.with('powered', powered))) return;
    cell.below.notify(block);
    if (rises !== undefined) cell.above.notify(block);
  }),
};

function detect(cell: Cell, powered: boolean): void {
  const { block } = cell;
  if (!cell.become(block.with('powered', powered))) return;
  const { ends, rises } = courseOf(block);
  for (const end of ends) (end === rises ? cell.side(end).above : cell.side(end)).update(block);
  cell.notify(block);
  cell.below.notify(block);
}

export const detectorRails: Family = {
  members: named('detector_rail'),
  ...rail(() => {}),
  ...switchedSource(beneath),
  reading: () => 0,
  press(cell, _power, ticks = DETECTOR_TICKS) {
    const { block } = cell;
    detect(cell, true);
    cell.scheduleTick(ticks, 0, block);
  },
  tick: (cell) => detect(cell, false),
};
