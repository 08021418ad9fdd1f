// The keys of an entity's NBT that are columns of the table.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { clamp } from '#shared/clamp.ts';
import { asList, numberOf, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { doubles } from '../../engine/edits/entity-tags.ts';
import type { Body } from './body.ts';
import { FALSE, floats, isTrue, TRUE } from './types/field.ts';
import { uuidHalves, uuidTag } from './uuid.ts';

interface BodyField {
  get(entity: Body): Tag | undefined;
  /** Absent for what data cannot change. */
  set?(entity: Body, given: Tag | undefined): void;
}

/** Before 1.16 every entity saved its dimension, as a number. */
const OLD_DIMENSIONS = new Map([
  ['minecraft:the_nether', -1],
  ['minecraft:the_end', 1],
]);
const MAX_SPEED = 10;
const MAX_HORIZONTAL = 30_000_512;
const MAX_VERTICAL = 20_000_000;
const [UUID_ARRAYS, CLAMPED_PITCH, DOUBLE_FALLS] = ['1.16', '1.21.2', '1.21.5'].map(dataVersionOf);

/** Missing parts are 0. */
export function paddedNumbers(list: Tag | undefined, length: number): number[] {
  const items = asList(list);
  return Array.from({ length }, (_, at) => numberOf(items[at]) ?? 0);
}

export function tagsIn(nbt: Compound): string[] {
  return namesIn(nbt.get('Tags'));
}

function namesIn(list: Tag | undefined): string[] {
  return asList(list).flatMap((item) => (item.type === 'string' ? item.value : []));
}

/** The game keeps tags in a hash set, and packs that read `Tags[0]` see its order. */
function inHashOrder(names: readonly string[]): readonly string[] {
  if (names.length < 2) return names;
  let buckets = 16;
  while (names.length > buckets * 0.75) buckets *= 2;
  const bucketOf = (name: string): number => {
    let hash = 0;
    for (let at = 0; at < name.length; at++) hash = (Math.imul(hash, 31) + name.charCodeAt(at)) | 0;
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return names.toSorted((a, b) => bucketOf(a) - bucketOf(b));
}

const hasUuidArray = ({ type }: Body): boolean => type.version >= UUID_ARRAYS;

/** The key and its type changed in one release. */
function fallDistance(isNew: boolean): BodyField {
  const applies = ({ type }: Body): boolean => type.version >= DOUBLE_FALLS === isNew;
  return {
    get: (entity) => (applies(entity) ? (isNew ? tag.double : tag.float)(entity.fallen) : undefined),
    set: (entity, given) => applies(entity) && entity.setFallen(numberOf(given) || 0),
  };
}

const FIELDS: Record<string, BodyField> = {
  Pos: {
    get(entity) {
      const { x, z } = entity.vehicle ?? entity;
      return doubles([x, entity.y, z]);
    },
    set(entity, given) {
      const [x, y, z] = paddedNumbers(given, 3);
      if ([x, y, z].some(Number.isNaN)) return;
      const within = (value: number, limit: number): number => clamp(value, -limit, limit);
      entity.moveTo(within(x, MAX_HORIZONTAL), within(y, MAX_VERTICAL), within(z, MAX_HORIZONTAL));
      if (entity.vehicle || entity.passengers.length > 0) (entity.vehicle ?? entity).needTurn();
    },
  },
  Motion: {
    get: (entity) => doubles(entity.velocity),
    set(entity, given) {
      const [x, y, z] = paddedNumbers(given, 3).map((speed) => (Math.abs(speed) <= MAX_SPEED ? speed : 0));
      entity.setVelocity(x, y, z);
    },
  },
  Rotation: {
    get: ({ yaw, pitch }) => floats([yaw, pitch]),
    set(entity, given) {
      const [yaw, pitch] = paddedNumbers(given, 2).map((angle) => Math.fround(angle) % 360);
      if (Number.isNaN(yaw + pitch)) return;
      entity.setRotation(yaw, entity.type.version >= CLAMPED_PITCH ? clamp(pitch, -90, 90) : pitch);
    },
  },
  UUID: { get: (entity) => (hasUuidArray(entity) ? uuidTag(entity.uuid) : undefined) },
  UUIDMost: { get: (entity) => (hasUuidArray(entity) ? undefined : uuidHalves(entity.uuid)[0]) },
  UUIDLeast: { get: (entity) => (hasUuidArray(entity) ? undefined : uuidHalves(entity.uuid)[1]) },
  OnGround: {
    get: (entity) => (entity.is('onGround') ? TRUE : FALSE),
    set: (entity, given) => entity.setFlag('onGround', isTrue(given)),
  },
  FallDistance: fallDistance(false),
  fall_distance: fallDistance(true),
  NoGravity: {
    get: (entity) => (entity.is('noGravity') ? TRUE : undefined),
    set: (entity, given) => entity.setFlag('noGravity', isTrue(given)),
  },
  Tags: {
    get: ({ tags }) => (tags.length > 0 ? tag.list(inHashOrder(tags).map(tag.string)) : undefined),
    set: (entity, given) => entity.setTags(namesIn(given)),
  },
  Dimension: {
    get(entity) {
      const { id } = entity.level;
      if (!hasUuidArray(entity)) return tag.int(OLD_DIMENSIONS.get(id) ?? 0);
      return entity.isPlayer ? tag.string(id) : undefined;
    },
  },
  // Saved only for a passenger, or in a chunk.
  id: { get: () => undefined },
};

export const BODY_FIELDS: ReadonlyMap<string, BodyField> = new Map(Object.entries(FIELDS));
