// The game's own commands for blocks, and those that read them.
import type { OperationOf } from '#shared/api/operations.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { listBlocks } from '../../../engine/edits/list-blocks.ts';
import { countBlocks } from '../../../engine/edits/survey.ts';
import { blockView } from '../../../engine/edits/views.ts';
import type { Level } from '../../../engine/world/level.ts';
import { block, dimension, nbt, position } from '../../../project/console/arguments.ts';
import { box, mask } from '../../../project/console/edit-arguments.ts';
import { command, type CommandSource, type WorldCommand } from '../../../project/console/source.ts';
import { sized } from './sized.ts';

/** The mask behind the game's `keep`. */
export const ONLY_AIR = `!${EXISTING}`;

const CLONE_MODES = ['normal', 'force', 'move'] as const;

interface CloneArguments {
  readonly from?: Level;
  readonly box: Box;
  readonly into?: Level;
  readonly to: Pos;
  readonly strict?: string;
  readonly blocks?: 'replace' | 'masked';
  readonly filter?: string;
  readonly mode?: OperationOf<'clone'>['mode'];
}

function clone(args: CloneArguments, { level, perform }: CommandSource): unknown {
  return perform(args.into ?? level, {
    kind: 'clone',
    dimension: (args.from ?? level).id,
    box: args.box,
    to: args.to,
    mask: args.blocks === 'masked' ? EXISTING : args.filter,
    mode: args.mode ?? 'normal',
    updates: !args.strict,
  });
}

const cloneCommands = [command('clone'), command('clone').literal('from').argument('from', dimension)]
  .map((start) => start.argument('box', box))
  .flatMap((source) => [source, source.literal('to').argument('into', dimension)])
  .map((target) => target.argument('to', position).optionalChoice('strict', ['strict']))
  .flatMap((start) => [
    start
      .optionalChoice('blocks', ['replace', 'masked'])
      .optionalChoice('mode', CLONE_MODES)
      .runs('Copies a box of blocks', clone),
    start
      .literal('filtered')
      .argument('filter', mask)
      .optionalChoice('mode', CLONE_MODES)
      .runs('Copies the blocks of a box that match', clone),
  ]);

export const blockCommands: WorldCommand[] = [
  command('setblock')
    .argument('pos', position)
    .argument('block', block)
    .optionalChoice('mode', ['replace', 'destroy', 'keep'])
    .optionalChoice('strict', ['strict'])
    .runs('Sets one block', ({ pos, block, mode, strict }, { level, perform }) =>
      perform(level, {
        kind: 'setblock',
        pos,
        block,
        mask: mode === 'keep' ? ONLY_AIR : undefined,
        updates: !strict,
      }),
    ),
  ...cloneCommands.map(sized),
  command('place')
    .literal('block')
    .argument('pos', position)
    .argument('block', block)
    .optionalChoice('strict', ['strict'])
    .runs(
      'Places a block as a player would: whole, and joined to its neighbours',
      ({ pos, block, strict }, { level, perform }) =>
        perform(level, { kind: 'place', pos, block, updates: !strict }),
    ),
  command('break')
    .argument('pos', position)
    .optionalChoice('strict', ['strict'])
    .runs('Breaks a block, and its other half', ({ pos, strict }, { level, perform }) =>
      perform(level, { kind: 'break', pos, updates: !strict }),
    ),
  command('data')
    .choice('how', ['merge', 'set'])
    .literal('block')
    .argument('pos', position)
    .argument('nbt', nbt)
    .optionalChoice('strict', ['strict'])
    .runs(
      "Merges into a block entity's data, or replaces it",
      ({ how, pos, nbt, strict }, { level, perform }) =>
        perform(level, {
          kind: 'setBlockData',
          pos,
          nbt: printCompound(nbt),
          merge: how === 'merge',
          updates: !strict,
        }),
    ),

  command('block')
    .argument('pos', position)
    .runs("Gives a block's state and data", ({ pos }, { level }) => blockView(level, pos)),
  command('blocks')
    .argument('box', box)
    .runs('Lists all but air in a box', ({ box }, { level }) => listBlocks(level, box)),
  command('count')
    .optional('box', box)
    .runs('Counts blocks by name, in a box or the whole dimension', ({ box }, { level }) =>
      countBlocks(level, box && [box]),
    ),
];
