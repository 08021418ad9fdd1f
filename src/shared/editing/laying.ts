// The row of blocks that a drag lays.
import type { BlockCatalog } from '../blocks/catalog.ts';
import { printState, splitState, type Properties } from '../blocks/states.ts';
import { DIRECTION_NAMES, nearestDirection, opposite, UP, type Direction } from '../direction.ts';
import { add, subtract, type Pos } from '../geometry.ts';
import { isReplaceable, type Placement } from './placement.ts';
import { AXES, withAxis } from './region.ts';

type StateAt = (pos: Pos) => string;

/** A pointer near the horizon is a long way off. */
const MAX_LEG = 256;
const HUGS_GROUND =
  /[:_](redstone_wire|repeater|comparator|rail|carpet|pressure_plate|torch|fence|wall|snow)$/;
/** They take a signal only from behind. */
const ONE_WAY = /:(repeater|comparator|observer)$/;
/** The rises, nearest first, at which the next block of a row looks for the ground. */
const RISES = [0, 1, -1, 2, -2, 3, -3];

/** Whether a row of it follows the ground up and down. Any other stays in the plane in which it began. */
export function hugsGround(state: string, face: Direction): boolean {
  return face === UP && HUGS_GROUND.test(splitState(state).name);
}

/** False for a row that a corner would break. */
export function turnsCorners(state: string): boolean {
  return !ONE_WAY.test(splitState(state).name);
}

/** Face to face, along the longest axis first, and then round a corner unless it is to be `straight`. */
export function pathBetween(from: Pos, to: Pos, straight: boolean): Pos[] {
  const span = subtract(to, from);
  const axes = AXES.toSorted((a, b) => Math.abs(span[b]) - Math.abs(span[a]));
  const path = [from];
  for (const axis of axes.slice(0, straight ? 1 : 2)) {
    const step = withAxis([0, 0, 0], axis, Math.sign(span[axis]));
    for (let left = Math.min(Math.abs(span[axis]), MAX_LEG); left > 0; left--)
      path.push(add(path[path.length - 1], step));
  }
  return path;
}

/** Each cell of a level path, moved to stand on the ground that is nearest to the one before. */
export function overGround(path: readonly Pos[], stateAt: StateAt): Pos[] {
  const nameAt = (pos: Pos): string => splitState(stateAt(pos)).name;
  // Dust that is there already is crossed, and not climbed.
  const isGround = (pos: Pos): boolean => !isReplaceable(nameAt(pos)) && !HUGS_GROUND.test(nameAt(pos));
  let [[, y]] = path;
  return path.map(([x, , z]) => {
    y += RISES.find((rise) => !isGround([x, y + rise, z]) && isGround([x, y + rise - 1, z])) ?? 0;
    return [x, y, z];
  });
}

/** The state in each free cell of a path. What has a direction runs along it, but for the properties in `fixed`. */
export function rowOf(
  state: string,
  path: readonly Pos[],
  fixed: Properties,
  stateAt: StateAt,
  catalog: BlockCatalog,
): Placement[] {
  const { name, properties } = splitState(state);
  const allowed = catalog.get(name)?.properties ?? {};
  return path.flatMap((pos, index) => {
    const there = stateAt(pos);
    if (!isReplaceable(splitState(there).name)) return [];
    const [from, to] = index + 1 < path.length ? [pos, path[index + 1]] : [path[index - 1], pos];
    const step = subtract(to, from);
    const way = nearestDirection(step[0] || step[2] ? withAxis(step, 1, 0) : step);
    const wanted = {
      waterlogged: String(there === 'minecraft:water[level=0]'),
      ...along(name, way),
      ...fixed,
    };
    const changes = Object.entries(wanted).filter(([key, value]) => allowed[key]?.includes(value));
    return { pos, state: printState(name, { ...properties, ...Object.fromEntries(changes) }) };
  });
}

/** Signals and items travel the way of the drag. */
function along(name: string, way: Direction): Properties {
  if (ONE_WAY.test(name)) return { facing: DIRECTION_NAMES[opposite(way)] };
  if (name.endsWith(':hopper')) return { facing: DIRECTION_NAMES[way] };
  const axis = 'yzx'[way >> 1];
  return { axis, shape: axis === 'x' ? 'east_west' : 'north_south' };
}

/** For a preview: dust, fences, walls and panes reach toward the blocks before and after them in their row. */
export function joinedInRow(row: readonly Placement[], catalog: BlockCatalog): Placement[] {
  return row.map(({ pos, state }, index) => {
    const { name, properties } = splitState(state);
    const allowed = catalog.get(name)?.properties ?? {};
    const joins = [row[index - 1], row[index + 1]].filter(Boolean).flatMap((other) => {
      const side = DIRECTION_NAMES[nearestDirection(withAxis(subtract(other.pos, pos), 1, 0))];
      const value = allowed[side]?.find((each) => ['side', 'low', 'true'].includes(each));
      return value && !allowed.down ? [[side, value]] : [];
    });
    return { pos, state: printState(name, { ...properties, ...Object.fromEntries(joins) }) };
  });
}
