// Doors, trapdoors and fence gates.
import { clockwise, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { scheduleFluidTick } from '../fluids/kinds.ts';
import { isPowered } from '../power.ts';
import { sturdyOn } from '../support.ts';

const isDoor = named('*_door');
const isWall = named('*_wall');
const needsRedstone = named('iron_door iron_trapdoor');

function swing(ref: BlockRef, block: Block): boolean {
  ref.become(block, UPDATE_SHAPES);
  scheduleFluidTick(ref, block);
  return true;
}

function follow(ref: BlockRef, powered: boolean): void {
  if (powered !== ref.block.powered) swing(ref, ref.block.with('powered', powered).with('open', powered));
}

function use(ref: BlockRef): boolean {
  const { block } = ref;
  return !needsRedstone(block) && swing(ref, block.with('open', !block.is('open')));
}

function partnerSide(door: Block): Direction {
  return door.properties.half === 'lower' ? UP : DOWN;
}

function followBothHalves(ref: BlockRef): void {
  follow(ref, isPowered(ref) || isPowered(ref.side(partnerSide(ref.block))));
}

export const doors: Family = {
  members: isDoor,
  use,
  placed: followBothHalves,
  neighbourChanged(ref, source) {
    if (source.type !== ref.block.type) followBothHalves(ref);
  },
  reshaped(ref, door, side, neighbour) {
    const { air } = ref.mechanics.behaviours;
    const { half } = door.properties;
    if (side !== partnerSide(door)) return side === DOWN && !sturdyOn(ref, DOWN) ? air : door;
    return isDoor(neighbour) && neighbour.properties.half !== half ? neighbour.with('half', half) : air;
  },
};

export const trapdoors: Family = {
  members: named('*_trapdoor'),
  use,
  placed: (ref) => ref.update(ref.block),
  neighbourChanged: (ref) => follow(ref, isPowered(ref)),
};

function setInWall(ref: BlockRef, gate: Block): Block {
  const side = clockwise(gate.facing);
  return gate.with('in_wall', isWall(ref.side(side).block) || isWall(ref.side(opposite(side)).block));
}

export const fenceGates: Family = {
  ...trapdoors,
  members: named('*_fence_gate'),
  connected: setInWall,
  reshaped: (ref, gate, side) => (sameAxis(side, clockwise(gate.facing)) ? setInWall(ref, gate) : gate),
};
