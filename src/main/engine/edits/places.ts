// The places that entities and block entities remember: a home, a leash's post, a flower.
import type { Clip } from '#shared/clip.ts';
import { mapPos } from '#shared/editing/region.ts';
import { add, subtract, type Pos } from '#shared/geometry.ts';
import { getNumber, numberOf, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';

/** Of any point, and not only of blocks. */
type MovePoint = (point: Pos) => Pos;

const paths = (text: string): string[][] => text.split(/\s+/).map((path) => path.split('.'));

/** Each leads to an array, a list of doubles or `{X, Y, Z}`. A list stands for its items, and `*` for any key. */
const IN_ENTITIES =
  paths(`leash Leash home_pos sleeping_pos hive_pos HivePos flower_pos FlowerPos bound_pos anchor_pos
  beam_target BeamTarget wander_target WanderTarget patrol_target PatrolTarget Brain.memories.*.pos
  Brain.memories.*.value.pos listener.event.pos listener.selector.event.pos current_explosion_impact_pos`);
const IN_BLOCK_ENTITIES = paths(`flower_pos FlowerPos exit_portal ExitPortal cursors.pos listener.event.pos
  listener.selector.event.pos SpawnData.Pos SpawnData.entity.Pos SpawnPotentials.Entity.Pos SpawnPotentials.data.entity.Pos`);
const ENTITIES_IN_BLOCK_ENTITIES = paths('Bees.EntityData bees.entity_data');

const XYZ = ['X', 'Y', 'Z'];
/** Before they were arrays, these were three keys each. */
const SPREAD = [
  ...['Sleeping', 'HomePos', 'TravelPos', 'TreasurePos', 'Bound', 'A', 'AP'].map((prefix) =>
    XYZ.map((axis) => prefix + axis),
  ),
  ['xTile', 'yTile', 'zTile'],
];

export const shiftedBy =
  (offset: Pos): MovePoint =>
  (point) =>
    add(point, offset);

/** Its riders' too. */
export function movePlaces(entity: Compound, move: MovePoint): Compound {
  const spread = SPREAD.reduce((moved, keys) => moveKeys(moved, keys, move), entity);
  const own = changeAll(spread, IN_ENTITIES, (place) => movePlace(place, move));
  return changeAll(
    own,
    [['Passengers']],
    inEach((rider) => movePlaces(rider, move)),
  );
}

/**
 * For a block entity of a clip that was copied from a world. `move` takes a point in the clip to where it now is.
 * A place outside the clip has stayed where it was, as the far end of a gateway does.
 */
export function movePlacesWithin({ origin, size }: Clip, data: Compound, move: MovePoint): Compound {
  if (!origin) return data;
  const follow: MovePoint = (point) => {
    const within = subtract(point, origin);
    return within.every((value, axis) => value >= 0 && value < size[axis]) ? move(within) : point;
  };
  const own = changeAll(data, IN_BLOCK_ENTITIES, (place) => movePlace(place, follow));
  return changeAll(
    own,
    ENTITIES_IN_BLOCK_ENTITIES,
    inEach((bee) => movePlaces(bee, follow)),
  );
}

function moveBlock(block: Pos, move: MovePoint): Pos {
  return mapPos(move(mapPos(block, (value) => value + 0.5)), Math.floor);
}

function movePlace(place: Tag, move: MovePoint): Tag {
  if (place.type === 'compound') return tag.compound(moveKeys(place.value, XYZ, move));
  if ((place.type !== 'intArray' && place.type !== 'list') || place.value.length !== 3) return place;
  const [x, y, z] = place.type === 'list' ? place.value.map((each) => numberOf(each) ?? 0) : place.value;
  const isPoint = place.type === 'list' && place.value[0].type === 'double';
  return isPoint ? tag.list(move([x, y, z]).map(tag.double)) : tag.intArray(moveBlock([x, y, z], move));
}

function moveKeys(data: Compound, keys: readonly string[], move: MovePoint): Compound {
  if (!keys.every((key) => data.has(key))) return data;
  const [x, y, z] = keys.map((key) => getNumber(data, key) ?? 0);
  const moved = moveBlock([x, y, z], move);
  return withTags(data, Object.fromEntries(keys.map((key, axis) => [key, tag.int(moved[axis])])));
}

function inEach(change: (data: Compound) => Compound): (value: Tag) => Tag {
  const each = (value: Tag): Tag => {
    if (value.type === 'compound') return tag.compound(change(value.value));
    return value.type === 'list' && value.value.length > 0 ? tag.list(value.value.map(each)) : value;
  };
  return each;
}

function changeAll(data: Compound, all: readonly string[][], change: (value: Tag) => Tag): Compound {
  return all.reduce((changed, path) => changeAt(changed, path, change), data);
}

function changeAt(data: Compound, path: readonly string[], change: (value: Tag) => Tag): Compound {
  if (path[0] !== '*' && !data.has(path[0])) return data;
  const next = path.length === 1 ? change : inEach((inner) => changeAt(inner, path.slice(1), change));
  return new Map(
    [...data].map(([key, value]) => [key, path[0] === '*' || key === path[0] ? next(value) : value]),
  );
}
