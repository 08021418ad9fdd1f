// Which way dust points.
import { DIRECTIONS, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Faces } from '../../../engine/ticking/material.ts';
import {
  facesWhere,
  isVertical,
  NORTH_SOUTH,
  sameAxis,
  sideValue,
  WEST_EAST,
  withSide,
} from '../directions.ts';
import { named } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isDust } from '../power.ts';
import { sturdyOn } from '../support.ts';

/** An index into these. */
type Connection = number;
const CONNECTIONS = ['none', 'side', 'up'];
const [NONE, SIDE, CLIMBING] = [0, 1, 2];

export const CROSS: Faces = NORTH_SOUTH | WEST_EAST;
export const DOT: Faces = 0;

/** Before 1.16, dust that joined nothing was stored as a dot, and worked as a cross. */
const FIRST_WITH_DOTS = 2531;

const isTrapdoor = named('*_trapdoor');

/** The sides that a state of dust shows as connected. */
export const armsOf = perBlock((dust) =>
  facesWhere((side) => !isVertical(side) && sideValue(dust, side) !== 'none'),
);

const knownArms = perBlock((): (Block | undefined)[] => new Array(DIRECTIONS.length * CONNECTIONS.length));

function withArm(dust: Block, side: Direction, connection: Connection): Block {
  return (knownArms(dust)[side * CONNECTIONS.length + connection] ??= withSide(
    dust,
    side,
    CONNECTIONS[connection],
  ));
}

export function canHoldDust(ref: BlockRef): boolean {
  return sturdyOn(ref, DOWN) || ref.below.block.name === 'minecraft:hopper';
}

/** The dust on that side, if there is any. */
export function dustOn(ref: BlockRef, side: Direction): BlockRef | undefined {
  const beside = ref.active(side);
  return beside && isDust(beside.block) ? beside : undefined;
}

function attracts(block: Block, side: Direction): boolean {
  if (block.name === 'minecraft:repeater') return sameAxis(block.facing, side);
  if (block.name === 'minecraft:observer') return block.facing === side;
  return hooksOf(block).signal !== undefined;
}

function connectionOn(ref: BlockRef, side: Direction): Connection {
  const beside = ref.side(side);
  if (dustOn(beside, UP) && !ref.above.block.material.conducts) {
    if (canHoldDust(beside.above) || isTrapdoor(beside.block)) return sturdyOn(ref, side) ? CLIMBING : SIDE;
  }
  if (attracts(beside.block, side)) return SIDE;
  return !beside.block.material.conducts && dustOn(beside, DOWN) ? SIDE : NONE;
}

/** The sides that dust would point to now. It runs straight through where nothing bends it, unless it was a dot. */
export function freshArms(ref: BlockRef, wasDot: boolean): Faces {
  let found = 0;
  for (const side of HORIZONTAL_ORDER) if (connectionOn(ref, side) !== NONE) found |= 1 << side;
  if (found === DOT && wasDot && ref.world.info.dataVersion >= FIRST_WITH_DOTS) return DOT;
  return found | (found & NORTH_SOUTH ? 0 : WEST_EAST) | (found & WEST_EAST ? 0 : NORTH_SOUTH);
}

export function reconnected(ref: BlockRef, dust: Block, wasDot: boolean): Block {
  const arms = freshArms(ref, wasDot);
  for (const side of HORIZONTAL_ORDER) {
    dust = withArm(dust, side, arms & (1 << side) ? connectionOn(ref, side) || SIDE : NONE);
  }
  return dust;
}

export function reshapedDust(ref: BlockRef, dust: Block, side: Direction): Block {
  if (side === DOWN) return canHoldDust(ref) ? dust : ref.mechanics.behaviours.air;
  const arms = armsOf(dust);
  if (side === UP) return reconnected(ref, dust, arms === DOT);
  const connection = connectionOn(ref, side);
  const unchanged = (connection !== NONE) === ((arms & (1 << side)) !== 0);
  return unchanged && arms !== CROSS ? withArm(dust, side, connection) : reconnected(ref, dust, false);
}

/** Visits the dust that it joins one block higher or lower. `corner` is the position straight above or below it. */
function visitSlopes(
  ref: BlockRef,
  dust: Block,
  visit: (slope: BlockRef, side: Direction, corner: BlockRef) => void,
): void {
  const arms = armsOf(dust);
  for (const side of HORIZONTAL_ORDER) {
    const beside = ref.side(side);
    if (!(arms & (1 << side)) || isDust(beside.block)) continue;
    if (dustOn(beside, DOWN)) visit(beside.below, side, ref.below);
    if (dustOn(beside, UP)) visit(beside.above, side, ref.above);
  }
}

export function slopesOf(ref: BlockRef, dust: Block): BlockRef[] {
  const slopes: BlockRef[] = [];
  visitSlopes(ref, dust, (slope) => slopes.push(slope));
  return slopes;
}

function reshapeSlope(slope: BlockRef, side: Direction, corner: BlockRef): void {
  slope.mechanics.updates.reshape(slope, opposite(side), corner.block);
}

export function reshapeSlopes(ref: BlockRef, dust: Block): void {
  visitSlopes(ref, dust, reshapeSlope);
}
