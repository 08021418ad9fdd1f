// Where a click puts a block, and which way round, as the game decides it for a player.
import type { BlockCatalog, BlockType } from '../blocks/catalog.ts';
import { printState, splitState, withNamespace, type Properties } from '../blocks/states.ts';
import {
  anticlockwise,
  clockwise,
  DIRECTION_NAMES,
  DOWN,
  nearestDirection,
  opposite,
  stepOf,
  UP,
  WEST,
  type Direction,
  type DirectionName,
} from '../direction.ts';
import { add, type Pos } from '../geometry.ts';

export interface Click {
  readonly pos: Pos;
  readonly face: Direction;
  /** Where on the face. */
  readonly point: Pos;
  /** The way the user is looking. */
  readonly look: Pos;
}

export interface Placement {
  readonly pos: Pos;
  readonly state: string;
}

type StateAt = (pos: Pos) => string;

const REPLACEABLE = new Set(
  `air cave_air void_air water lava bubble_column fire soul_fire grass short_grass tall_grass short_dry_grass
  tall_dry_grass fern large_fern seagrass tall_seagrass dead_bush bush vine glow_lichen resin_clump light structure_void
  crimson_roots warped_roots nether_sprouts hanging_roots leaf_litter snow`
    .split(/\s+/)
    .map(withNamespace),
);
const HANGS_ON_WALL = /wall_(torch|sign|banner|skull|head|fan)$|:(ladder|tripwire_hook)$/;
const POINTS_OUT_OF_FACE = /(end_rod|lightning_rod|shulker_box|amethyst_cluster|amethyst_bud)$/;
const FACES_AWAY =
  /(_stairs|_door|_bed|_fence_gate|campfire|:observer|:decorated_pot|:calibrated_sculk_sensor|:bell)$/;
const CLINGS = /:(vine|glow_lichen|sculk_vein|resin_clump)$/;

/** Whether a placed block takes this one's place, and does not go beside it. */
export function isReplaceable(name: string): boolean {
  return REPLACEABLE.has(name);
}

/** The cell that a click on this face of this block fills. Air is the ground plane of an empty world. */
export function cellForClick(click: Pick<Click, 'pos' | 'face'>, clicked: string): Pos {
  const { name } = splitState(clicked);
  const isCover = isReplaceable(name) && !/(air|water|lava)$/.test(name);
  return isCover ? click.pos : add(click.pos, stepOf(click.face));
}

/** Properties that have nothing to do with direction stay as they are in `held`. Those in `fixed` overrule the click. */
export function placementOf(
  held: string,
  click: Click,
  stateAt: StateAt,
  catalog: BlockCatalog,
  fixed: Properties = {},
): Placement {
  const { name: heldName, properties: given } = splitState(held);
  const pos = cellForClick(click, stateAt(click.pos));
  const slab = [click.pos, pos].find((cell) =>
    completesSlab(heldName, splitState(stateAt(cell)), cell, click),
  );
  if (slab) return { pos: slab, state: printState(heldName, catalog.complete(heldName, { type: 'double' })) };

  const type = variantFor(heldName, click.face, catalog);
  if (!type) return { pos, state: held };
  const wanted = [
    given,
    inWater(stateAt(pos)),
    ...orientations(type, pos, click, stateAt, fixed),
    fixed,
  ].flatMap(Object.entries);
  const allowed = wanted.filter(([key, value]) => type.properties[key]?.includes(value));
  return { pos, state: printState(type.name, { ...type.defaults, ...Object.fromEntries(allowed) }) };
}

/** What a player's block takes from where it goes, however it was clicked. Only properties that it has are given. */
export function impliedProperties(state: string, pos: Pos, stateAt: StateAt): Properties {
  const { name, properties } = splitState(state);
  const facing = DIRECTION_NAMES.indexOf(properties.facing as DirectionName) as Direction;
  const implied = {
    ...(properties.type !== 'double' && inWater(stateAt(pos))),
    ...(properties.type === 'single' && { type: chestHalf(name, pos, facing, stateAt) }),
    persistent: 'true',
  };
  return Object.fromEntries(Object.entries(implied).filter(([key]) => Object.hasOwn(properties, key)));
}

function completesSlab(held: string, found: ReturnType<typeof splitState>, cell: Pos, click: Click): boolean {
  if (found.name !== held || !held.endsWith('_slab') || found.properties.type === 'double') return false;
  return cell !== click.pos || click.face === (found.properties.type === 'top' ? DOWN : UP);
}

/** A torch, sign, banner, head or coral fan is another block when it is on a wall. */
function variantFor(name: string, face: Direction, catalog: BlockCatalog): BlockType | undefined {
  const standing = name.replace(/wall_(?=(torch|sign|hanging_sign|banner|skull|head|fan)$)/, '');
  const onWall = standing.replace(/(torch|hanging_sign|sign|banner|skull|head|fan)$/, 'wall_$1');
  return catalog.get(face > UP ? onWall : standing) ?? catalog.get(name);
}

function inWater(there: string): Properties {
  return { waterlogged: String(there === 'minecraft:water[level=0]') };
}

/** Guesses for every property that has to do with direction. Later ones win, and those that the block lacks are dropped. */
function orientations(
  type: BlockType,
  pos: Pos,
  click: Click,
  stateAt: StateAt,
  fixed: Properties,
): Properties[] {
  const { face, point, look } = click;
  const { name } = type;
  const ahead = nearestDirection([look[0], 0, look[2]]);
  const chosen = DIRECTION_NAMES.indexOf(fixed.facing as DirectionName) as Direction;
  const facing = chosen < 0 ? facingOf(type, click, ahead) : chosen;
  const half = face === DOWN || (face !== UP && point[1] - pos[1] > 0.5) ? 'top' : 'bottom';
  const front = opposite(nearestDirection(look));
  const top = front > UP ? UP : front === UP ? ahead : opposite(ahead);
  const yaw = Math.atan2(-look[0], look[2]) / (2 * Math.PI) + (/(skull|head)$/.test(name) ? 0 : 0.5);
  return [
    { half, type: half, axis: 'yzx'[face >> 1], shape: ahead >= WEST ? 'east_west' : 'north_south' },
    {
      half: 'lower',
      part: 'foot',
      type: chestHalf(name, pos, facing, stateAt),
      shape: 'straight',
      persistent: 'true',
    },
    { facing: DIRECTION_NAMES[facing], rotation: String(Math.round(yaw * 16) & 15) },
    { face: ['ceiling', 'floor'][face] ?? 'wall', attachment: ['ceiling', 'floor'][face] ?? 'single_wall' },
    { hanging: String(face === DOWN), vertical_direction: face === DOWN ? 'down' : 'up' },
    {
      orientation: `${DIRECTION_NAMES[front]}_${DIRECTION_NAMES[top]}`,
      hinge: hingeOf(pos, point, ahead, stateAt),
    },
    CLINGS.test(name)
      ? Object.fromEntries(DIRECTION_NAMES.map((side, each) => [side, String(each === opposite(face))]))
      : {},
  ];
}

function facingOf({ name, properties }: BlockType, { face, look }: Click, ahead: Direction): Direction {
  const onWall = face > UP;
  if (name.endsWith(':hopper')) return onWall ? opposite(face) : DOWN;
  if (onWall && /:(cocoa|bell)$/.test(name)) return opposite(face);
  if (onWall && name.endsWith('wall_hanging_sign')) return clockwise(face);
  if (POINTS_OUT_OF_FACE.test(name)) return face;
  if (properties.face) return onWall ? face : ahead;
  if (onWall && (HANGS_ON_WALL.test(name) || name.endsWith('_trapdoor'))) return face;
  if (name.endsWith('anvil')) return clockwise(ahead);
  const away = properties.facing?.includes('up') ? nearestDirection(look) : ahead;
  return FACES_AWAY.test(name) ? away : opposite(away);
}

/** A chest pairs with a single one beside it that faces the same way. */
function chestHalf(name: string, pos: Pos, facing: Direction, stateAt: StateAt): string {
  const pairsOn = (side: Direction): boolean => {
    const other = splitState(stateAt(add(pos, stepOf(side))));
    return (
      other.name === name &&
      other.properties.type === 'single' &&
      other.properties.facing === DIRECTION_NAMES[facing]
    );
  };
  if (facing <= UP) return 'single';
  return pairsOn(clockwise(facing)) ? 'left' : pairsOn(anticlockwise(facing)) ? 'right' : 'single';
}

/** A door beside another opens away from it. Otherwise its hinge is on the side that was clicked. */
function hingeOf(pos: Pos, point: Pos, ahead: Direction, stateAt: StateAt): string {
  const right = stepOf(clockwise(ahead));
  const hasDoor = (side: Direction): boolean =>
    splitState(stateAt(add(pos, stepOf(side)))).name.endsWith('_door');
  if (hasDoor(anticlockwise(ahead))) return 'right';
  if (hasDoor(clockwise(ahead))) return 'left';
  return (point[0] - pos[0] - 0.5) * right[0] + (point[2] - pos[2] - 0.5) * right[2] > 0 ? 'right' : 'left';
}
