import { id as typeId, word } from '#shared/commands/arguments.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { entitiesIn, findEntity } from '../../../engine/edits/entities.ts';
import { existingPartOf } from '../../../engine/edits/survey.ts';
import { entityView } from '../../../engine/edits/views.ts';
import { nbt } from '../../../project/console/arguments.ts';
import { box, point } from '../../../project/console/edit-arguments.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';

const entity = command('entity');

export const entityCommands: WorldCommand[] = [
  entity
    .literal('list')
    .optional('box', box)
    .runs('Lists the entities in a box, or in the whole dimension', ({ box }, { level }) =>
      entitiesIn(level, existingPartOf(level, box ?? level.bounds))
        .values()
        .map(entityView),
    ),
  entity
    .literal('get')
    .argument('id', word)
    .runs("Gives an entity's data", ({ id }, { level }) => printCompound(findEntity(level, id))),
  entity
    .literal('add')
    .argument('type', typeId)
    .argument('pos', point)
    .optional('nbt', nbt)
    .runs('Adds an entity, and gives its id', ({ type, pos, nbt }, { level, perform }) =>
      perform(level, { kind: 'addEntity', type, pos, nbt: nbt && printCompound(nbt) }),
    ),
  entity
    .choice('how', ['merge', 'set'])
    .argument('id', word)
    .argument('nbt', nbt)
    .runs("Merges into an entity's data, or replaces it", ({ how, id, nbt }, { level, perform }) =>
      perform(level, { kind: 'setEntityData', id, nbt: printCompound(nbt), merge: how === 'merge' }),
    ),
  entity
    .literal('move')
    .argument('id', word)
    .argument('pos', point)
    .runs('Moves an entity', ({ id, pos }, { level, perform }) =>
      perform(level, { kind: 'moveEntity', id, pos }),
    ),
  entity
    .literal('remove')
    .argument('id', word)
    .runs('Removes an entity', ({ id }, { level, perform }) => perform(level, { kind: 'removeEntity', id })),
];
