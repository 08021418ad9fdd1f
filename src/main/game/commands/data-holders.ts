import type { DataTarget } from '#shared/mcfunction/arguments/data-target.ts';
import type { NbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { EMPTY_COMPOUND, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { setBlockData } from '../../engine/edits/single.ts';
import type { Reach } from '../../engine/tag-patches/net-writes.ts';
import { savedBlockEntity } from '../blocks/saved-data.ts';
import { entityData } from '../data/entity-data.ts';
import { reachOfPath, readPath, topKeyOf } from '../data/path-reading.ts';
import type { Entity } from '../entities/entity.ts';
import { INTERPOLATION_DELAY } from '../entities/types/technical.ts';
import type { Game } from '../game.ts';
import type { Resolver } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import { loadedPos } from './blocks/places.ts';
import { linkEntity } from './targets.ts';

/** A block, an entity or a storage, as one command sees it. */
export interface DataHolder {
  /** It may lack the keys that the command's path cannot reach. */
  read(): Compound;
  /** Takes what was read, edited. */
  write(data: Compound): Failure | undefined;
  /** The game edits a storage in place, unless it is empty. */
  readonly isEditedInPlace?: boolean;
}

const NO_BLOCK_ENTITY = new Failure('That block has no block entity');
const PLAYERS_ARE_READ_ONLY = new Failure("A player's data cannot be changed");

/** With a path, an entity is spared saving all of itself. `reach` says what is written where there is no path. */
export function linkDataHolder(
  target: DataTarget,
  path: NbtPath | undefined,
  game: Game,
  reach?: Reach,
): Resolver<DataHolder> {
  if (target.kind === 'storage') {
    const { storage } = game;
    const holder: DataHolder = {
      read: () => storage.get(target.id) ?? EMPTY_COMPOUND,
      write: (data) =>
        void storage.set(target.id, data.size > 0 ? data : undefined, (reach ??= path && reachOfPath(path))),
      isEditedInPlace: true,
    };
    return () => holder;
  }
  if (target.kind === 'entity') {
    const select = linkEntity(target.entity, game);
    const key = path && topKeyOf(path);
    return (source) => {
      const entity = select(source);
      return entity instanceof Failure ? entity : entityHolder(entity, key);
    };
  }
  return (source) => {
    const { level } = source;
    const pos = loadedPos(target.pos, source, game);
    if (pos instanceof Failure) return pos;
    if (!savedBlockEntity(level, pos)) return NO_BLOCK_ENTITY;
    return {
      read: () => savedBlockEntity(level, pos) ?? EMPTY_COMPOUND,
      write: (data) =>
        savedBlockEntity(level, pos) ? void setBlockData(level, pos, data, false, true) : NO_BLOCK_ENTITY,
    };
  };
}

/** All that a path finds, or with no path the whole. */
export function linkDataReader(target: DataTarget, path: NbtPath | undefined, game: Game): Resolver<Tag[]> {
  const find = linkDataHolder(target, path, game);
  return (source) => {
    const holder = find(source);
    if (holder instanceof Failure) return holder;
    return path ? readPath(holder.read(), path) : [tag.compound(holder.read())];
  };
}

function entityHolder(entity: Entity, key: string | undefined): DataHolder {
  return {
    read: () => entityData(entity, key),
    write(data) {
      if (entity.isPlayer) return PLAYERS_ARE_READ_ONLY;
      if (entity.type.fields.has(INTERPOLATION_DELAY) && !data.has(INTERPOLATION_DELAY))
        entity.set(INTERPOLATION_DELAY, undefined);
      if (key === undefined) entity.load(data);
      else entity.set(key, data.get(key));
      return undefined;
    },
  };
}
