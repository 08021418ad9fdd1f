// Takes a schematic out of a project.
import { catalogOf } from '#shared/blocks/catalog.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import { mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import {
  add,
  boxBetween,
  contains,
  enclose,
  intersect,
  subtract,
  type Box,
  type Pos,
} from '#shared/geometry.ts';
import { compoundsEqual, getList, numberOf, tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import { cellPos } from '#shared/section.ts';
import { copyRegion } from '../../engine/edits/copy.ts';
import { carryEntity, mapPassengers } from '../../engine/edits/entity-tags.ts';
import { positionOf } from '../../engine/world/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import type { SourceFiles } from '../../store/source-files.ts';
import { changedBlockEntities, forChangedCells, type ChunkEdit } from '../anvil/chunk-edit.ts';
import { someOf } from '../faults.ts';
import { parseNbtFile } from '../nbt/nbt-file.ts';
import { VERSION } from '../versions.ts';
import { chunkEdits } from '../worlds/world-changes.ts';
import { countUnset } from './clip-rows.ts';
import { schematicOf } from './read-schematic.ts';
import type { Schematic } from './schematic.ts';
import { upgradeClip } from './upgrade-clip.ts';

/** Where a project keeps the schematic that it was made from. */
export const ORIGINAL_SCHEMATIC = 'schematic';

interface Cut {
  readonly schematic: Schematic;
  readonly box: Box;
  readonly warnings: string[];
}

/** Without a box, it is the imported schematic's, grown to hold any edits. */
export function cutSchematic(level: Level, source: SourceFiles, chosen: Box | undefined): Cut {
  const { info } = level.world;
  const imported = level.index === 0 ? info.source?.box : undefined;
  const box = chosen ?? defaultBox(level, imported);
  const copied = copyRegion(level, [box]);
  const original =
    imported && source.has(ORIGINAL_SCHEMATIC)
      ? schematicOf(parseNbtFile(source.read(ORIGINAL_SCHEMATIC)).root)
      : undefined;
  if (original && imported) keepUnset(copied, box, original.clip, imported);
  if (original && !chosen) addStrayEntities(copied, box, level);

  // No format has a version for blocks that went by number and now have names, but for that of the names.
  const numbered = info.dataVersion < VERSION.flattened;
  const { clip, warnings } = numbered
    ? upgradeClip(copied, catalogOf(VERSION.firstNamedRelease))
    : { clip: copied, warnings: [] };
  clip.entities.forEach((entity, place) => (clip.entities[place] = withRotation(entity)));
  const offset = original?.offset && add(original.offset, box.min);
  return {
    schematic: { clip, name: original?.name ?? info.name, author: original?.author, offset },
    box,
    warnings: [...unreadIn(level, box), ...warnings],
  };
}

/** WorldEdit loads nothing of a file in which one entity lacks these two floats. */
export function withRotation(entity: Compound): Compound {
  const [yaw = 0, pitch = 0] = getList(entity, 'Rotation').map(numberOf);
  return mapPassengers(withTags(entity, { Rotation: tag.list([yaw, pitch].map(tag.float)) }), withRotation);
}

function unreadIn(level: Level, { min, max }: Box): string[] {
  const { source, info } = level.world;
  if (info.source?.kind === 'schematic') return [];
  const unread = [...source.list(level.index)]
    .filter(([cx, cz]) => cx >= min[0] >> 4 && cx <= max[0] >> 4 && cz >= min[2] >> 4 && cz <= max[2] >> 4)
    .filter((at) => level.chunks.imported(...at).damaged)
    .map((at) => `(${at.join(', ')})`);
  return unread.length > 0 ? [`What these damaged chunks hold is left out: ${someOf(unread)}`] : [];
}

function defaultBox(level: Level, imported: Box | undefined): Box {
  let box = imported;
  for (const edit of chunkEdits(level)) {
    for (const pos of extremesOf(edit)) box = enclose(box ?? boxBetween(pos, pos), boxBetween(pos, pos));
  }
  if (box) return box;
  throw new UserError(
    `Nothing in ${level.id} has been edited, so say which box to export: select it, or give its corners.`,
  );
}

/** Enough of the changed places to span them all. */
function extremesOf(edit: ChunkEdit): Pos[] {
  const corners = edit.sections.flatMap((sy) => {
    const [low, high] = [
      [15, 15, 15],
      [0, 0, 0],
    ];
    forChangedCells(edit, sy, (cell) => {
      for (let axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], (cell >> (4 * axis)) & 15);
        high[axis] = Math.max(high[axis], (cell >> (4 * axis)) & 15);
      }
    });
    return [low, high].map(([x, z, y]) => cellPos(edit.at[0], sy, edit.at[1], (y << 8) | (z << 4) | x));
  });
  const { before, after } = edit;
  const added = edit.entities === 0 ? [] : after.entities.slice(-edit.entities);
  const moved = added.filter((entity) => !before.entities.some((old) => compoundsEqual(old, entity)));
  return [
    ...corners,
    ...changedBlockEntities(edit),
    ...moved.map((entity) => mapPos(positionOf(entity), Math.floor)),
  ];
}

/** A world has no unset cells, so those of the imported schematic became air. Those that still are become unset again. */
function keepUnset(clip: Clip, box: Box, original: Clip, imported: Box): void {
  const shared = intersect(box, imported);
  const air = clip.states.indexOf('minecraft:air');
  if (!shared || countUnset(original) === 0) return;
  for (let y = shared.min[1]; y <= shared.max[1]; y++) {
    for (let z = shared.min[2]; z <= shared.max[2]; z++) {
      for (let x = shared.min[0]; x <= shared.max[0]; x++) {
        const pos = subtract([x, y, z], box.min);
        if (original.get(x, y, z) === UNSET && clip.get(...pos) === air) clip.set(...pos, UNSET);
      }
    }
  }
}

/** A schematic can hold entities that stand outside its box. */
function addStrayEntities(clip: Clip, box: Box, level: Level): void {
  for (const at of level.world.source.list(level.index)) {
    for (const { nbt } of level.entities.inChunk(...at)) {
      const pos = positionOf(nbt);
      if (!contains(box, ...mapPos(pos, Math.floor)))
        clip.entities.push(carryEntity(nbt, subtract([0, 0, 0], box.min)));
    }
  }
}
