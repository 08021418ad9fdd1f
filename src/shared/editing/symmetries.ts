import { TURNS, type Turn } from '../api/editing-operations.ts';
import { DIRECTIONS, stepOf, type Direction } from '../direction.ts';
import { add, boxBetween, samePos, subtract, type Pos, type Region } from '../geometry.ts';
import { boundsOf, mapPos } from './region.ts';

/** A rotation or a mirroring that maps the grid onto itself. */
export interface Symmetry {
  readonly vector: (vector: Pos) => Pos;
  /** The game's yaw, in degrees: 0 is south and 90 is west. */
  readonly yaw: (yaw: number) => number;
  readonly inverse: Turn;
  readonly swapsHands?: boolean;
  readonly upsideDown?: boolean;
}

export const SYMMETRIES: Readonly<Record<Turn, Symmetry>> = {
  'rotate 90': { vector: ([x, y, z]) => [-z, y, x], yaw: (yaw) => yaw + 90, inverse: 'rotate 270' },
  'rotate 180': { vector: ([x, y, z]) => [-x, y, -z], yaw: (yaw) => yaw + 180, inverse: 'rotate 180' },
  'rotate 270': { vector: ([x, y, z]) => [z, y, -x], yaw: (yaw) => yaw - 90, inverse: 'rotate 90' },
  'flip x': { vector: ([x, y, z]) => [-x, y, z], yaw: (yaw) => -yaw, inverse: 'flip x', swapsHands: true },
  'flip y': { vector: ([x, y, z]) => [x, -y, z], yaw: (yaw) => yaw, inverse: 'flip y', upsideDown: true },
  'flip z': {
    vector: ([x, y, z]) => [x, y, -z],
    yaw: (yaw) => 180 - yaw,
    inverse: 'flip z',
    swapsHands: true,
  },
};

export function turnDirection({ vector }: Symmetry, direction: Direction): Direction {
  return DIRECTIONS.find((each) => samePos(stepOf(each), vector(stepOf(direction)))) ?? direction;
}

/** Turns the points from 0 0 0 to `far`, so that they again start at 0 0 0. */
export function turnWithin({ vector }: Symmetry, far: Pos): (point: Pos) => Pos {
  const [dx, dy, dz] = mapPos(vector(far), (length) => Math.max(0, -length));
  return (point) => {
    const turned = vector(point);
    return [turned[0] + dx, turned[1] + dy, turned[2] + dz];
  };
}

export function turnVector(vector: Pos, turns: readonly Turn[]): Pos {
  return turns.reduce((turned, turn) => SYMMETRIES[turn].vector(turned), vector);
}

/** Its bounds keep their minimum corner. */
export function turnRegion(region: Region, turn: Turn): Region {
  const { min, max } = boundsOf(region);
  const within = turnWithin(SYMMETRIES[turn], subtract(max, min));
  const place = (cell: Pos): Pos => add(within(subtract(cell, min)), min);
  return region.map((box) => boxBetween(place(box.min), place(box.max)));
}

/** The fewest turns that come to the same. There are never more than three. */
export function fewestTurns(turns: readonly Turn[]): readonly Turn[] {
  const wanted = turnVector([1, 2, 3], turns);
  for (let tried: Turn[][] = [[]]; ; tried = tried.flatMap((each) => TURNS.map((turn) => [...each, turn]))) {
    const found = tried.find((each) => samePos(turnVector([1, 2, 3], each), wanted));
    if (found) return found;
  }
}
