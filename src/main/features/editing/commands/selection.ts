import { addBox, cellsIn, subtractBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import type { Region } from '#shared/geometry.ts';
import { connectedTo, countBlocks } from '../../../engine/edits/survey.ts';
import { position } from '../../../project/console/arguments.ts';
import { box } from '../../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../../project/console/source.ts';
import { outerExtentOf } from '../../view/extent.ts';
import { selectedBy, type Selections } from './selections.ts';

const select = command('select').requires('console');

export function selectionCommands(selections: Selections): WorldCommand[] {
  const current = ({ client, level }: CommandSource): Region => {
    const selection = selections.get(client);
    return selection?.dimension === level.id ? selection.region : [];
  };
  /** Returns the number of cells. */
  const choose = ({ client, level }: CommandSource, region: Region): number => {
    selections.set(client, { dimension: level.id, region });
    return cellsIn(region);
  };

  return [
    select.argument('box', box).runs('Selects a box', ({ box }, source) => choose(source, [box])),
    select
      .literal('add')
      .argument('box', box)
      .runs('Adds a box to the selection', ({ box }, source) => choose(source, addBox(current(source), box))),
    select
      .literal('subtract')
      .argument('box', box)
      .runs('Takes a box out of the selection', ({ box }, source) =>
        choose(source, subtractBox(current(source), box)),
      ),
    select
      .literal('connected')
      .argument('pos', position)
      .optionalChoice('any', ['any'])
      .runs('Selects the blocks joined to one: of its type, or of any', ({ pos, any }, source) =>
        choose(source, connectedTo(source.level, pos, !any)),
      ),
    select.literal('all').runs("Selects the box around all of the dimension's blocks", (_, source) => {
      const all = outerExtentOf(source.level);
      if (!all) throw new UserError('There is nothing to select: this dimension has no blocks');
      return choose(source, [all]);
    }),
    select.literal('none').runs('Clears the selection', (_, source) => choose(source, [])),
    command('count')
      .literal('selection')
      .requires('console')
      .runs('Counts the selected blocks by name', (_, source) => {
        const { level, region } = selectedBy(source, selections);
        return countBlocks(level, region);
      }),
  ];
}
