import {
  DIRECTION_NAMES,
  DIRECTIONS,
  EAST,
  NORTH,
  SOUTH,
  UP,
  WEST,
  type Direction,
} from '#shared/direction.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { ALL_FACES, type Faces } from '../../engine/ticking/material.ts';

export const NORTH_SOUTH: Faces = (1 << NORTH) | (1 << SOUTH);
export const WEST_EAST: Faces = (1 << WEST) | (1 << EAST);

export function facesWhere(test: (side: Direction) => boolean): Faces {
  let faces = 0;
  for (const side of DIRECTIONS) if (test(side)) faces |= 1 << side;
  return faces;
}

export function allBut(side: Direction): Faces {
  return ALL_FACES & ~(1 << side);
}

export function isVertical(direction: Direction): boolean {
  return direction <= UP;
}

export function sameAxis(a: Direction, b: Direction): boolean {
  return a >> 1 === b >> 1;
}

/** The value of the property that is named after a side, as fences and dust have. */
export function sideValue(block: Block, side: Direction): string {
  return block.properties[DIRECTION_NAMES[side]];
}

export function withSide(block: Block, side: Direction, value: string | boolean): Block {
  return block.with(DIRECTION_NAMES[side], value);
}
