// Doors, trapdoors and fence gates.
import { clockwise, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { stirFluid } from '../fluids/kinds.ts';
import { isPowered } from '../power.ts';
import { sturdyOn } from '../support.ts';

const isDoor = named('*_door');
const isWall = named('*_wall');
const needsRedstone = named('iron_door iron_trapdoor');

function swing(cell: Cell, block: Block): boolean {
  cell.become(block, QUIET);
  stirFluid(cell, block);
  return true;
}

function follow(cell: Cell, powered: boolean): void {
  if (powered !== cell.block.powered) swing(cell, cell.block.with('powered', powered).with('open', powered));
}

function use(cell: Cell): boolean {
  const { block } = cell;
  return !needsRedstone(block) && swing(cell, block.with('open', !block.is('open')));
}

function partnerSide(door: Block): Direction {
  return door.properties.half === 'lower' ? UP : DOWN;
}

function followBothHalves(cell: Cell): void {
  follow(cell, isPowered(cell) || isPowered(cell.side(partnerSide(cell.block))));
}

export const doors: Family = {
  members: isDoor,
  use,
  placed: followBothHalves,
  neighbourChanged(cell, source) {
    if (source.type !== cell.block.type) followBothHalves(cell);
  },
  reshaped(cell, door, side, neighbour) {
    const { air } = cell.physics.behaviours;
    const { half } = door.properties;
    if (side !== partnerSide(door)) return side === DOWN && !sturdyOn(cell, DOWN) ? air : door;
    return isDoor(neighbour) && neighbour.properties.half !== half ? neighbour.with('half', half) : air;
  },
};

export const trapdoors: Family = {
  members: named('*_trapdoor'),
  use,
  placed: (cell) => cell.update(cell.block),
  neighbourChanged: (cell) => follow(cell, isPowered(cell)),
};

function setInWall(cell: Cell, gate: Block): Block {
  const side = clockwise(gate.facing);
  return gate.with('in_wall', isWall(cell.side(side).block) || isWall(cell.side(opposite(side)).block));
}

export const fenceGates: Family = {
  ...trapdoors,
  members: named('*_fence_gate'),
  connected: setInWall,
  reshaped: (cell, gate, side) => (sameAxis(side, clockwise(gate.facing)) ? setInWall(cell, gate) : gate),
};
