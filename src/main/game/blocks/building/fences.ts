// Fences, panes, bars and walls, which reach out to what is beside them.
import { DOWN, NORTH, UP, type Direction } from '#shared/direction.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import type { Faces } from '../../../engine/ticking/material.ts';
import { HORIZONTAL_ORDER } from '../../../engine/ticking/orders.ts';
import {
  facesWhere,
  isVertical,
  NORTH_SOUTH,
  sameAxis,
  sideValue,
  WEST_EAST,
  withSide,
} from '../directions.ts';
import { named, type BlockTest, type Family } from '../family.ts';
import { collisionOf } from '../properties/collision.ts';
import { shapeIn, sturdyOn } from '../support.ts';

type Joins = (cell: Cell, block: Block, side: Direction) => boolean;

const isFence = named('*_fence');
const isPane = named('*glass_pane *_bars');
const isWall = named('*_wall');
const isGate = named('*_fence_gate');
const isShunned = named('*_leaves barrier carved_pumpkin jack_o_lantern melon pumpkin *shulker_box');
const needsPost = named(
  'torch soul_torch copper_torch redstone_torch tripwire *_sign *_banner *_pressure_plate cactus_flower',
);

function meetsFace(cell: Cell, side: Direction): boolean {
  return sturdyOn(cell, side) && !isShunned(cell.side(side).block);
}

function meetsGate(cell: Cell, side: Direction): boolean {
  const { block } = cell.side(side);
  return isGate(block) && !sameAxis(block.facing, side);
}

const fenceJoins: Joins = (cell, fence, side) => {
  const { block } = cell.side(side);
  const isBrick = ({ shortName }: Block): boolean => shortName === 'nether_brick_fence';
  return (
    meetsFace(cell, side) || meetsGate(cell, side) || (isFence(block) && isBrick(block) === isBrick(fence))
  );
};

const paneJoins: Joins = (cell, _pane, side) => {
  const { block } = cell.side(side);
  return meetsFace(cell, side) || isPane(block) || isWall(block);
};

const wallJoins: Joins = (cell, wall, side) => paneJoins(cell, wall, side) || meetsGate(cell, side);

function reaching(members: BlockTest, joins: Joins): Family {
  const reshaped = (cell: Cell, block: Block, side: Direction): Block =>
    isVertical(side) ? block : withSide(block, side, joins(cell, block, side));
  return {
    members,
    reshaped,
    connected: (cell, block) =>
      HORIZONTAL_ORDER.reduce((shaped, side) => reshaped(cell, shaped, side), block),
  };
}

export const fences = reaching(isFence, fenceJoins);
export const panes = reaching(isPane, paneJoins);

const armsOf = perBlock((wall) =>
  facesWhere((side) => !isVertical(side) && !['none', 'false'].includes(sideValue(wall, side))),
);
/** Before 1.16 an arm had no height. */
const hasPlainArms = perBlock((wall) => ['true', 'false'].includes(sideValue(wall, NORTH)));

function hasPost(above: Block, arms: Faces, tall: Faces): boolean {
  const runsThrough = arms === NORTH_SOUTH || arms === WEST_EAST || arms === (NORTH_SOUTH | WEST_EAST);
  if (!runsThrough || (isWall(above) && above.is('up'))) return true;
  if ((tall & NORTH_SOUTH) === NORTH_SOUTH || (tall & WEST_EAST) === WEST_EAST) return false;
  return needsPost(above) || (collisionOf(above).centre & (1 << DOWN)) !== 0;
}

/** Gives a wall these arms, each as tall as what is above allows, and its post. */
function builtUp(cell: Cell, wall: Block, arms: Faces): Block {
  const above = shapeIn(cell.above);
  const tall = hasPlainArms(wall) ? 0 : arms & collisionOf(above).overhangs;
  const post = hasPost(above, arms, tall);
  const shapes = knownShapes(wall);
  const key = (arms << 7) | (tall << 1) | Number(post);
  let shaped = shapes.get(key);
  if (!shaped) shapes.set(key, (shaped = withArms(wall.with('up', post), arms, tall)));
  return shaped;
}

const knownShapes = perBlock(() => new Map<number, Block>());

function withArms(wall: Block, arms: Faces, tall: Faces): Block {
  const valueOn = (side: Faces): string | boolean =>
    hasPlainArms(wall) ? (arms & side) !== 0 : tall & side ? 'tall' : arms & side ? 'low' : 'none';
  return HORIZONTAL_ORDER.reduce((shaped, side) => withSide(shaped, side, valueOn(1 << side)), wall);
}

export const walls: Family = {
  members: isWall,
  connected: (cell, wall) =>
    builtUp(
      cell,
      wall,
      facesWhere((side) => !isVertical(side) && wallJoins(cell, wall, side)),
    ),
  reshaped(cell, wall, side) {
    if (side === DOWN) return wall;
    const others = armsOf(wall) & ~(1 << side);
    return builtUp(cell, wall, side !== UP && wallJoins(cell, wall, side) ? others | (1 << side) : others);
  },
};
