// What points somewhere in the data of entities and block entities.
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { DIRECTIONS, DOWN, UP, type Direction } from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import { SYMMETRIES, turnDirection, turnWithin, type Symmetry } from '#shared/editing/symmetries.ts';
import { add, boxBetween, type Pos } from '#shared/geometry.ts';
import {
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
import { doubles, mapPassengers, moveEntity } from './entity-tags.ts';
import { blockAround, facingKey, facingsOf, hangs, isAtCorner, middleOf } from './hanging.ts';
import { mirrorDisplay, mirrorStand } from './mirror-figures.ts';
import { movePlaces } from './places.ts';
import { turnState } from './turn-state.ts';

type Changes = Record<string, Tag | undefined>;

/** An item in a frame turns in eighths, and a map in quarters. */
const ITEM_STEP = 45;
const MAP_STEP = 90;
/** Their yaw runs the other way. */
const ARROWS = /^(minecraft:)?(arrow|spectral_arrow|trident)$/;

const isDisplay = (entity: Compound): boolean =>
  /^(minecraft:)?\w+_display$/.test(getString(entity, 'id') ?? '');

/** `size` is that of the clip which it stands in. */
export function turnEntity(entity: Compound, symmetry: Symmetry, size: Pos, catalog: BlockCatalog): Compound {
  const move = turnWithin(symmetry, size);
  const turned = movePlaces(turnOnTheSpot(entity, symmetry, catalog), move);
  if (isAtCorner(entity)) return moveEntity(turned, blockAround(turned, move(middleOf(entity))));
  const [x, y, z] = positionOf(entity);
  // Most stay upright in a vertical flip: they move to the mirrored block, at the same height within it.
  const staysUpright = symmetry.upsideDown && !hangs(entity) && !isDisplay(entity);
  return moveEntity(turned, move([x, staysUpright ? 2 * Math.floor(y) + 1 - y : y, z]));
}

function turnOnTheSpot(entity: Compound, symmetry: Symmetry, catalog: BlockCatalog): Compound {
  const turned: Changes = {
    ...turnFacing(entity, symmetry, catalog),
    Rotation: turnRotation(entity, symmetry),
  };
  for (const key of ['Motion', 'power', 'direction']) {
    const [dx, dy = 0, dz = 0] = getList(entity, key).map(numberOf);
    if (dx !== undefined) turned[key] = doubles(mapPos(symmetry.vector([dx, dy, dz]), (speed) => speed));
  }
  if (entity.has('PushX')) {
    const push = symmetry.vector([getNumber(entity, 'PushX') ?? 0, 0, getNumber(entity, 'PushZ') ?? 0]);
    [turned.PushX, , turned.PushZ] = push.map((speed) => tag.double(speed + 0));
  }
  for (const key of ['BlockState', 'inBlockState'])
    turned[key] = turnStateTag(entity.get(key), symmetry, catalog);
  return mapPassengers(mirrored(withTags(entity, turned), symmetry, catalog), (passenger) =>
    turnOnTheSpot(passenger, symmetry, catalog),
  );
}

function turnRotation(entity: Compound, symmetry: Symmetry): Tag {
  const [yaw = 0, pitch = 0] = getList(entity, 'Rotation').map(numberOf);
  const turned = ARROWS.test(getString(entity, 'id') ?? '') ? -symmetry.yaw(-yaw) : symmetry.yaw(yaw);
  // As the game saves them: what hangs has a yaw from 0, and anything else from -180.
  const least = hangs(entity) ? 0 : -180;
  const tips = symmetry.upsideDown && (hangs(entity) || isDisplay(entity));
  return tag.list([
    tag.float(turned - 360 * Math.floor((turned - least) / 360) + 0),
    tag.float(tips ? 0 - pitch : pitch),
  ]);
}

function mirrored(entity: Compound, symmetry: Symmetry, catalog: BlockCatalog): Compound {
  const { swapsHands, upsideDown } = symmetry;
  if (swapsHands && /^(minecraft:)?armor_?stand$/i.test(getString(entity, 'id') ?? ''))
    return mirrorStand(entity);
  if (!(swapsHands || upsideDown) || !isDisplay(entity)) return entity;
  const block_state = turnStateTag(
    entity.get('block_state'),
    SYMMETRIES[upsideDown ? 'flip y' : 'flip x'],
    catalog,
  );
  return mirrorDisplay(withTags(entity, { block_state }), upsideDown ? 1 : 0);
}

function turnFacing(entity: Compound, symmetry: Symmetry, { dataVersion }: BlockCatalog): Changes {
  const key = entity.has('AttachFace') ? 'AttachFace' : facingKey(entity);
  const numbering = facingsOf(entity, dataVersion);
  const facing: Direction | undefined = numbering[getNumber(entity, key) ?? -1];
  const ItemRotation = turnItem(entity, facing, symmetry);
  if (facing === undefined) return { ItemRotation };
  return { ItemRotation, [key]: tag.byte(numbering.indexOf(turnDirection(symmetry, facing))) };
}

/** On a wall, the frame's own facing does the turning. On a floor or a ceiling, the item must turn in it. */
function turnItem(frame: Compound, facing: Direction | undefined, symmetry: Symmetry): Tag | undefined {
  const steps = getNumber(frame, 'ItemRotation');
  if (steps === undefined) return undefined;
  const step = getString(getCompound(frame, 'Item'), 'id') === 'minecraft:filled_map' ? MAP_STEP : ITEM_STEP;
  let angle = steps * step;
  if (facing === UP) angle = symmetry.yaw(angle + 180) - 180;
  else if (facing === DOWN) angle = -symmetry.yaw(-angle);
  else if (symmetry.swapsHands) angle = -angle;
  return tag.byte((angle / step) & 7);
}

/** `{Name, Properties}`, or from 26.3 `{id, properties}` or a bare id. What it leaves out has its default. */
function turnStateTag(stored: Tag | undefined, symmetry: Symmetry, catalog: BlockCatalog): Tag | undefined {
  const state =
    stored?.type === 'string' ? new Map([['id', stored]]) : stored?.type === 'compound' && stored.value;
  if (!state) return stored;
  const [nameKey, key] = state.has('Name') ? ['Name', 'Properties'] : ['id', 'properties'];
  const name = withNamespace(getString(state, nameKey) ?? 'air');
  const given = Object.fromEntries(
    [...(getCompound(state, key) ?? [])].map(([each, { value }]) => [each, String(value)]),
  );
  const before = catalog.complete(name, given);
  const after = Object.entries(turnState(name, before, symmetry, catalog));
  if (after.every(([each, value]) => before[each] === value)) return stored;
  const named = after.filter(([each, value]) => each in given || before[each] !== value);
  return tag.compound(
    withTags(state, {
      [key]: tag.compound(new Map(named.map(([each, value]) => [each, tag.string(value)]))),
    }),
  );
}

export function turnBlockEntity(data: Compound, symmetry: Symmetry, catalog: BlockCatalog): Compound {
  if (data.has('posX')) return withTags(data, turnStructureBox(data, symmetry));
  // A block in mid-push keeps its own state, and the way that it is going.
  const facing: Direction | undefined = DIRECTIONS[getNumber(data, 'facing') ?? -1];
  if (facing === undefined || !(data.has('blockState') || data.has('blockId'))) return data;
  return withTags(data, {
    facing: (data.get('facing')?.type === 'byte' ? tag.byte : tag.int)(turnDirection(symmetry, facing)),
    blockState: turnStateTag(data.get('blockState'), symmetry, catalog),
  });
}

/** A structure block marks out a box, counted from itself. */
function turnStructureBox(data: Compound, { vector }: Symmetry): Changes {
  const read = (prefix: string): Pos =>
    mapPos([0, 0, 0], (_, axis) => getNumber(data, prefix + 'XYZ'[axis]) ?? 0);
  const [corner, size] = [read('pos'), read('size')];
  const far = add(
    corner,
    mapPos(size, (length) => Math.max(0, length - 1)),
  );
  const [posX, posY, posZ] = mapPos(boxBetween(vector(corner), vector(far)).min, (value) => value + 0).map(
    tag.int,
  );
  const [sizeX, sizeY, sizeZ] = vector(size).map(Math.abs).map(tag.int);
  return { posX, posY, posZ, sizeX, sizeY, sizeZ };
}
