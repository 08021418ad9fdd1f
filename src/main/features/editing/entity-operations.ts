import { withNamespace } from '#shared/blocks/states.ts';
import { mapPos } from '#shared/editing/region.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { compound, compoundsEqual, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import {
  addEntity,
  changeEntity,
  checkEntity,
  findEntity,
  removeEntity,
} from '../../engine/edits/entities.ts';
import { moveEntity } from '../../engine/edits/entity-tags.ts';
import { mergeTags } from '../../engine/edits/tags.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import { positionOf } from '../../engine/world/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import { words } from './labels.ts';

/** Comparators read item frames. */
function updateReaders(level: Level, entity: Compound, pos = positionOf(entity)): void {
  if (getString(entity, 'id')?.endsWith('item_frame'))
    level.at(...mapPos(pos, Math.floor)).notifyComparators();
}

/** Returns how many entities changed. */
function edit(level: Level, id: string, change: (entity: Compound) => Compound): number {
  const before = findEntity(level, id);
  const after = change(before);
  if (compoundsEqual(before, after)) return 0;
  checkEntity(after);
  changeEntity(level, id, after);
  updateReaders(level, before);
  updateReaders(level, after);
  return 1;
}

export const entityOperations: OperationRunners<
  'addEntity' | 'setEntityData' | 'moveEntity' | 'removeEntity'
> = {
  addEntity: {
    check: (_level, { nbt = '{}' }) => void parseSnbtCompound(nbt),
    run(level, { type, pos, nbt = '{}' }) {
      const entity = mergeTags(parseSnbtCompound(nbt), compound({ id: tag.string(withNamespace(type)) }));
      const id = addEntity(level, entity, pos);
      updateReaders(level, entity, pos);
      return id;
    },
    describe: ({ type, pos }) => words('entity add', type, pos),
  },
  setEntityData: {
    check: (_level, { nbt }) => void parseSnbtCompound(nbt),
    run: (level, { id, nbt, merge }) =>
      edit(level, id, (entity) =>
        merge ? mergeTags(entity, parseSnbtCompound(nbt)) : parseSnbtCompound(nbt),
      ),
    describe: ({ id, nbt, merge }) => words('entity', merge ? 'merge' : 'set', id, nbt),
  },
  moveEntity: {
    run: (level, { id, pos }) => edit(level, id, (entity) => moveEntity(entity, pos)),
    describe: ({ id, pos }) => words('entity move', id, pos),
  },
  removeEntity: {
    run(level, { id }) {
      const entity = findEntity(level, id);
      removeEntity(level, id);
      updateReaders(level, entity);
      return 1;
    },
    describe: ({ id }) => words('entity remove', id),
  },
};
