// How rails join up.
import { DIRECTION_NAMES, EAST, NORTH, SOUTH, WEST, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { named } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isPowered } from '../power.ts';

export const isRail = named('rail powered_rail activator_rail detector_rail');

interface Course {
  readonly ends: readonly [Direction, Direction];
  /** The end that is one higher. */
  readonly rises?: Direction;
}

const COURSES: Readonly<Record<string, Course>> = {
  north_south: { ends: [NORTH, SOUTH] },
  east_west: { ends: [WEST, EAST] },
  ascending_north: { ends: [NORTH, SOUTH], rises: NORTH },
  ascending_south: { ends: [NORTH, SOUTH], rises: SOUTH },
  ascending_west: { ends: [WEST, EAST], rises: WEST },
  ascending_east: { ends: [WEST, EAST], rises: EAST },
  south_east: { ends: [EAST, SOUTH] },
  south_west: { ends: [WEST, SOUTH] },
  north_east: { ends: [EAST, NORTH] },
  north_west: { ends: [WEST, NORTH] },
};

/** In the order that an unpowered junction prefers them. A powered one takes the last that fits. */
const CURVES = ['south_east', 'south_west', 'north_east', 'north_west'];

/** The ends toward which a straight rail may climb, in the order that it prefers them. */
const CLIMBS: Partial<Record<string, readonly Direction[]>> = {
  north_south: [SOUTH, NORTH],
  east_west: [WEST, EAST],
};

export const courseOf = perBlock((rail): Course => COURSES[rail.properties.shape] ?? COURSES.north_south);

export function canCurve(rail: Block): boolean {
  return rail.name === 'minecraft:rail';
}

function railNear(ref: BlockRef): BlockRef | undefined {
  return [ref, ref.above, ref.below].find(({ block }) => isRail(block));
}

function railsAtEnds(ref: BlockRef, rail: Block): BlockRef[] {
  const { ends, rises } = courseOf(rail);
  return ends.flatMap((end) => railNear(end === rises ? ref.side(end).above : ref.side(end)) ?? []);
}

function sideToward(from: BlockRef, to: BlockRef): Direction {
  return to.x === from.x ? (to.z < from.z ? NORTH : SOUTH) : to.x < from.x ? WEST : EAST;
}

/** The sides on which a rail meets one that leads back to it. */
function joinedSides(ref: BlockRef): Direction[] {
  return railsAtEnds(ref, ref.block)
    .filter((other) => courseOf(other.block).ends.includes(sideToward(other, ref)))
    .map((other) => sideToward(ref, other));
}

function hasRoomFor(rail: BlockRef, newcomer: BlockRef): boolean {
  const joined = joinedSides(rail);
  return joined.length < 2 || joined.includes(sideToward(rail, newcomer));
}

/** A straight rail climbs toward one that lies a block higher. */
function sloped(ref: BlockRef, shape: string): string {
  const rises = CLIMBS[shape]?.find((side) => isRail(ref.side(side).above.block));
  return rises === undefined ? shape : `ascending_${DIRECTION_NAMES[rises]}`;
}

function curvesFor(rail: Block, sides: readonly Direction[]): string[] {
  return canCurve(rail)
    ? CURVES.filter((curve) => COURSES[curve].ends.every((end) => sides.includes(end)))
    : [];
}

const runsEastWest = (side: Direction): boolean => side === WEST || side === EAST;

/** The shape that a rail takes among the rails around it. */
export function laid(ref: BlockRef, rail: Block): Block {
  const sides = HORIZONTAL_ORDER.filter((side) => {
    const other = railNear(ref.side(side));
    return other && hasRoomFor(other, ref);
  });
  if (sides.length === 0) return rail;
  const curves = curvesFor(rail, sides);
  if (curves.length > 0) return rail.with('shape', curves[isPowered(ref) ? curves.length - 1 : 0]);
  const straight = sides.every(runsEastWest)
    ? 'east_west'
    : sides.some(runsEastWest)
      ? rail.properties.shape
      : 'north_south';
  return rail.with('shape', sloped(ref, straight));
}

/** Shapes a rail, and turns toward it those at its ends that have an end free. */
export function lay(ref: BlockRef, isNew: boolean): void {
  const rail = laid(ref, ref.block);
  if (!ref.become(rail) && !isNew) return;
  for (const other of railsAtEnds(ref, rail)) {
    if (!isRail(other.block) || !hasRoomFor(other, ref)) continue;
    const sides = [...joinedSides(other), sideToward(other, ref)];
    const [shape = sides.some(runsEastWest) ? 'east_west' : 'north_south'] = curvesFor(other.block, sides);
    other.set(other.block.with('shape', sloped(other, shape)));
  }
}

export function isJunction(ref: BlockRef): boolean {
  return HORIZONTAL_ORDER.filter((side) => railNear(ref.side(side))).length === 3;
}
