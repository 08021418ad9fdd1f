// The boxes that creatures and things are made of, in sixteenths. They stand on 0 0 0 and face north.
import type { Extent } from '../shapes/kit.ts';

/** A box in the first, second or third of its owner's colours. */
type Limb = readonly [extent: Extent, colour: 0 | 1 | 2];

export interface Build {
  /** The hitbox that it is drawn for. It is stretched to its owner's. */
  readonly size: readonly [width: number, height: number];
  readonly body: readonly Limb[];
  /** The first box has the face. They all nod about the middle of its underside. */
  readonly head?: readonly Limb[];
  /** Whether all of it follows its owner's pitch. */
  readonly aims?: boolean;
}

/** A box on the right, and its twin on the left. */
function pair([x, y, z, toX, toY, toZ]: Extent, colour: Limb[1]): Limb[] {
  return [
    [[x, y, z, toX, toY, toZ], colour],
    [[-toX, y, z, -x, toY, toZ], colour],
  ];
}

function middle(
  width: number,
  bottom: number,
  top: number,
  front: number,
  back: number,
  colour: Limb[1],
): Limb {
  return [[-width / 2, bottom, front, width / 2, top, back], colour];
}

function legs(
  outer: number,
  thickness: number,
  height: number,
  rows: readonly number[],
  colour: Limb[1],
): Limb[] {
  return rows.flatMap((z) =>
    pair([outer - thickness, 0, z - thickness / 2, outer, height, z + thickness / 2], colour),
  );
}

export const BUILDS = {
  robed: {
    size: [9.6, 31.2],
    body: [
      middle(8, 5, 22, -3, 3, 1),
      middle(14, 15, 19, -6, -2, 1),
      ...pair([4, 17, -3, 7, 21.5, 1], 1),
      ...legs(3.8, 3.6, 5, [0], 2),
    ],
    head: [middle(8, 22, 31.2, -4, 4, 0), middle(2, 21, 25, -6, -4, 0)],
  },
  creeper: {
    size: [9.6, 27.2],
    body: [middle(8, 6, 18, -2, 2, 0), ...legs(4, 3.9, 6, [-4, 4], 1)],
    head: [middle(8, 18, 26, -4, 4, 0)],
  },
  cattle: {
    size: [14.4, 22.4],
    body: [middle(12, 10, 20, -8, 9, 0), ...legs(5.9, 4, 10, [-5.5, 6.5], 1)],
    head: [middle(8, 14.5, 22.4, -14, -7.5, 1), middle(4.5, 14.6, 17, -15, -14, 2)],
  },
  swine: {
    size: [14.4, 14.4],
    body: [middle(10, 5, 13, -7, 8, 0), ...legs(4.9, 3.6, 5, [-4.5, 5.5], 1)],
    head: [middle(8, 6.5, 14.4, -13, -6, 0), middle(4, 7, 9.5, -14, -13, 2)],
  },
  hound: {
    size: [9.6, 13.6],
    body: [middle(6, 6, 11.5, -5, 7, 0), middle(2, 9, 11, 7, 13, 1), ...legs(2.9, 2, 6, [-3.5, 5.5], 1)],
    head: [
      middle(6.2, 7.5, 13, -9.5, -4.5, 0),
      middle(3, 7.6, 9.6, -12, -9.5, 2),
      ...pair([1, 13, -6.5, 3, 15, -5.5], 1),
    ],
  },
  horse: {
    size: [22.3, 25.6],
    body: [
      middle(10, 11, 21, -10, 11, 0),
      middle(4.5, 17, 27, -13, -7, 0),
      middle(2, 21, 31, -7, -5.5, 1),
      middle(3, 8, 20, 11, 13.5, 1),
      ...legs(4.9, 3.4, 11, [-7.5, 8.5], 0),
    ],
    head: [middle(5.5, 26, 31.5, -15, -7, 0), middle(4, 26.2, 29, -19.5, -15, 2)],
  },
  llama: {
    size: [14.4, 29.9],
    body: [
      middle(11, 11, 20, -7, 9, 0),
      middle(6, 16, 26, -11, -5.5, 0),
      ...legs(5.4, 3.6, 11, [-4.5, 6.5], 1),
    ],
    head: [
      middle(7, 25, 30, -11.5, -5, 0),
      middle(4, 25.2, 27, -15, -11.5, 2),
      ...pair([1.3, 30, -8, 3.3, 32.5, -6.5], 1),
    ],
  },
  crawler: {
    size: [22.4, 14.4],
    body: [
      middle(10, 4, 12, 2, 13, 0),
      middle(6, 5, 10, -3, 2, 1),
      ...[-3, -0.5, 2, 4.5].flatMap((z) => [
        ...pair([3, 7, z, 12, 8.5, z + 1.3], 1),
        ...pair([11, 0, z, 12.4, 7, z + 1.3], 1),
      ]),
    ],
    head: [middle(8, 4, 12, -10, -3, 0)],
  },
  squat: {
    size: [12, 7],
    body: [middle(10, 1.5, 7, -5, 6, 0), ...legs(6.5, 3, 2, [-3.5, 4.5], 1)],
    head: [middle(5, 2, 6, -9, -5, 1)],
  },
  bird: {
    size: [6.4, 11.2],
    body: [middle(5, 3, 8, -3, 4, 0), ...pair([2.5, 4, -2, 3.3, 7.5, 3], 1), ...legs(1.8, 0.8, 3, [0], 2)],
    head: [middle(3.6, 7, 11.2, -5, -2, 0), middle(2, 7.6, 8.8, -6.6, -5, 2)],
  },
  flier: {
    size: [9, 9],
    body: [middle(5, 2, 6.5, -1, 5, 1), ...pair([2, 6, -1, 9, 6.6, 4], 2)],
    head: [middle(5.4, 2, 7.4, -5, -1, 0)],
  },
  fish: {
    size: [8, 5],
    body: [middle(2.8, 0, 4.5, -2, 4, 0), middle(0.5, 0, 4.5, 4, 7.5, 1), middle(0.5, 4.5, 5.8, -1, 3, 1)],
    head: [middle(2.6, 0.3, 4.2, -5, -2, 0)],
  },
  floater: {
    size: [16, 16],
    body: [-5, 0, 5].flatMap((z) => pair([z ? 2.5 : 5, 0, z - 1, z ? 4.5 : 7, 5, z + 1], 1)),
    head: [middle(15, 4, 16, -7.5, 7.5, 0)],
  },
  stack: {
    size: [10, 30],
    body: [
      middle(9, 0, 11, -4.5, 4.5, 1),
      middle(7, 11, 22, -3.5, 3.5, 1),
      ...pair([3.5, 17, -0.7, 10, 18.4, 0.7], 2),
    ],
    head: [middle(8, 22, 30, -4, 4, 0)],
  },
  dragon: {
    size: [32, 16],
    body: [
      middle(3.5, 2, 6, -4, 5, 0),
      middle(1.4, 4, 5.4, -10, -4, 0),
      middle(1.2, 4, 5.2, 5, 16, 0),
      ...pair([1.5, 5.5, -4, 15, 5.9, 3], 1),
      ...legs(2.4, 1, 3, [-3, 4], 0),
    ],
    head: [middle(2.4, 3.8, 6.2, -13, -10, 0)],
  },
  cube: { size: [16, 16], body: [], head: [middle(16, 0, 16, -8, 8, 0)] },
  lump: { size: [16, 16], body: [middle(10, 3, 13, -5, 5, 0)] },
  crystal: { size: [16, 16], body: [middle(6, 0, 2, -3, 3, 1), middle(5, 6, 11, -2.5, 2.5, 0)] },
  orb: { size: [8, 8], body: [middle(3, 1, 4, -1.5, 1.5, 0)] },
  arrow: {
    size: [8, 8],
    aims: true,
    body: [
      middle(0.7, -0.35, 0.35, 0, 10, 0),
      middle(1.4, -0.7, 0.7, -2, 0, 1),
      middle(3, -0.1, 0.1, 7.5, 10.5, 2),
      middle(0.2, -1.5, 1.5, 7.5, 10.5, 2),
    ],
  },
  minecart: {
    size: [16, 11],
    body: [
      middle(15, 1.5, 3, -9.5, 9.5, 1),
      ...pair([6, 3, -10, 8, 11, 10], 0),
      middle(12, 3, 11, -10, -8, 0),
      middle(12, 3, 11, 8, 10, 0),
      ...legs(7, 3, 1.5, [-6, 6], 2),
    ],
  },
  boat: {
    size: [22, 9],
    body: [
      middle(16, 0, 3, -14, 14, 1),
      ...pair([8, 2, -14, 10, 9, 14], 0),
      middle(16, 2, 9, -16, -14, 0),
      middle(18, 2, 9, 14, 16, 0),
      middle(8, 4, 9, -18, -16, 0),
      ...pair([7, 9, -3, 19, 10, -1.5], 1),
    ],
  },
  raft: { size: [22, 9], body: [middle(20, 3, 7, -14, 14, 0), ...pair([4, 0, -14, 8, 3, 14], 1)] },
} satisfies Record<string, Build>;
