// Fences, panes, bars and walls, which reach out to what is beside them.
import { DOWN, NORTH, UP, type Direction } from '#shared/direction.ts';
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
import { named, type BlockTest, type Family } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { collisionOf } from '../properties/collision.ts';
import { shapeIn, sturdyOn } from '../support.ts';

type Joins = (ref: BlockRef, block: Block, side: Direction) => boolean;

const isFence = named('*_fence');
const isPane = named('*glass_pane *_bars');
const isWall = named('*_wall');
const isGate = named('*_fence_gate');
const joinsNothing = named('*_leaves barrier carved_pumpkin jack_o_lantern melon pumpkin *shulker_box');
const needsPost = named(
  'torch soul_torch copper_torch redstone_torch tripwire *_sign *_banner *_pressure_plate cactus_flower',
);

function meetsFace(ref: BlockRef, side: Direction): boolean {
  return sturdyOn(ref, side) && !joinsNothing(ref.side(side).block);
}

function meetsGate(ref: BlockRef, side: Direction): boolean {
  const { block } = ref.side(side);
  return isGate(block) && !sameAxis(block.facing, side);
}

const fenceJoins: Joins = (ref, fence, side) => {
  const { block } = ref.side(side);
  const isBrick = ({ shortName }: Block): boolean => shortName === 'nether_brick_fence';
  return (
    meetsFace(ref, side) || meetsGate(ref, side) || (isFence(block) && isBrick(block) === isBrick(fence))
  );
};

const paneJoins: Joins = (ref, _pane, side) => {
  const { block } = ref.side(side);
  return meetsFace(ref, side) || isPane(block) || isWall(block);
};

const wallJoins: Joins = (ref, wall, side) => paneJoins(ref, wall, side) || meetsGate(ref, side);

function reaching(members: BlockTest, joins: Joins): Family {
  const reshaped = (ref: BlockRef, block: Block, side: Direction): Block =>
    isVertical(side) ? block : withSide(block, side, joins(ref, block, side));
  return {
    members,
    reshaped,
    connected: (ref, block) => HORIZONTAL_ORDER.reduce((shaped, side) => reshaped(ref, shaped, side), block),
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
function builtUp(ref: BlockRef, wall: Block, arms: Faces): Block {
  const above = shapeIn(ref.above);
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
  connected: (ref, wall) =>
    builtUp(
      ref,
      wall,
      facesWhere((side) => !isVertical(side) && wallJoins(ref, wall, side)),
    ),
  reshaped(ref, wall, side) {
    if (side === DOWN) return wall;
    const others = armsOf(wall) & ~(1 << side);
    return builtUp(ref, wall, side !== UP && wallJoins(ref, wall, side) ? others | (1 << side) : others);
  },
};
