// What points somewhere in the data of entities and block entities.
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { DIRECTIONS, DOWN, UP, type Direction } from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';
import {
  compound,
  getCompound,
  getList,
  getNumber,
  getString,
  numberOf,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { positionOf } from '../world/entities.ts';
import {
  doubles,
  facingKey,
  isPainting,
  mapPassengers,
  moveEntity,
  PAINTING_FACINGS,
} from './entity-tags.ts';
import { turnState } from './turn-state.ts';
import { turnDirection, turnWithin, type Symmetry } from './turns.ts';

/** An item in a frame turns in eighths, and a map in quarters. */
const ITEM_STEP = 45;
const MAP_STEP = 90;

/** `size` is that of the clip which it stands in. */
export function turnEntity(entity: Compound, symmetry: Symmetry, size: Pos): Compound {
  const from = positionOf(entity);
  const hangs = entity.has('TileX') || entity.has('block_pos');
  // An entity stays upright in a vertical flip: it moves to the mirrored block, at the same height within it.
  const height =
    symmetry.upsideDown && !hangs ? Math.floor(from[1]) + 1 - (from[1] - Math.floor(from[1])) : from[1];
  return moveEntity(turnOnTheSpot(entity, symmetry), turnWithin(symmetry, size)([from[0], height, from[2]]));
}

function turnOnTheSpot(entity: Compound, symmetry: Symmetry): Compound {
  const changes = { ...turnFacing(entity, symmetry), ...turnItem(entity, symmetry) };
  const [yaw, pitch] = getList(entity, 'Rotation').map(numberOf);
  if (yaw !== undefined)
    changes.Rotation = tag.list([tag.float(wrap(symmetry.yaw(yaw))), tag.float(pitch ?? 0)]);
  const [dx, dy = 0, dz = 0] = getList(entity, 'Motion').map(numberOf);
  if (dx !== undefined) changes.Motion = doubles(mapPos(symmetry.vector([dx, dy, dz]), (speed) => speed));
  return mapPassengers(withTags(entity, changes), (passenger) => turnOnTheSpot(passenger, symmetry));
}

function turnFacing(entity: Compound, symmetry: Symmetry): Record<string, Tag> {
  const key = entity.has('AttachFace') ? 'AttachFace' : facingKey(entity);
  const numbering = isPainting(entity) ? PAINTING_FACINGS : DIRECTIONS;
  const facing: Direction | undefined = numbering[getNumber(entity, key) ?? -1];
  return facing === undefined ? {} : { [key]: tag.byte(numbering.indexOf(turnDirection(symmetry, facing))) };
}

/** On a wall, the frame's own facing does the turning. On a floor or a ceiling, the item must turn in it. */
function turnItem(frame: Compound, symmetry: Symmetry): Record<string, Tag> {
  const steps = getNumber(frame, 'ItemRotation');
  if (steps === undefined) return {};
  const step = getString(getCompound(frame, 'Item'), 'id') === 'minecraft:filled_map' ? MAP_STEP : ITEM_STEP;
  const facing = getNumber(frame, 'Facing');
  let angle = steps * step;
  if (facing === UP) angle = symmetry.yaw(angle + 180) - 180;
  else if (facing === DOWN) angle = -symmetry.yaw(-angle);
  else if (symmetry.swapsHands) angle = -angle;
  return { ItemRotation: tag.byte((angle / step) & 7) };
}

/** From -180 up to 180. */
function wrap(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360) + 0;
}

/** A block in mid-push keeps its own state, and the way that it is going, in its block entity. */
export function turnBlockEntity(data: Compound, symmetry: Symmetry, catalog: BlockCatalog): Compound {
  const moved = getCompound(data, 'blockState');
  const facing: Direction | undefined = DIRECTIONS[getNumber(data, 'facing') ?? -1];
  if (!moved || facing === undefined) return data;

  const stored = getCompound(moved, 'Properties') ?? compound({});
  const before = Object.fromEntries([...stored.keys()].map((key) => [key, getString(stored, key) ?? '']));
  const after = Object.entries(turnState(getString(moved, 'Name') ?? '', before, symmetry, catalog));
  const Properties =
    after.length > 0
      ? tag.compound(new Map(after.map(([key, value]) => [key, tag.string(value)])))
      : undefined;
  return withTags(data, {
    facing: tag.int(turnDirection(symmetry, facing)),
    blockState: tag.compound(withTags(moved, { Properties })),
  });
}
