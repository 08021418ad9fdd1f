import { nestedCommand, restOfLine } from '#shared/commands/arguments.ts';
import type { ArgumentType } from '#shared/commands/syntax.ts';
import { maskIn } from '../../../engine/edits/masks.ts';
import { dimension, position } from '../../../project/console/arguments.ts';
import { mask } from '../../../project/console/edit-arguments.ts';
import { command, type WorldCommand } from '../../../project/console/source.ts';

/** What follows a clause is more of `execute`, so that clauses chain in any order. */
const moreClauses: ArgumentType<string> = {
  placeholder: '… run COMMAND',
  nestsCommand: true,
  parse: (reader) => `execute ${restOfLine.parse(reader) as string}`,
};

const execute = command('execute');

export const executeCommands: WorldCommand[] = [
  execute
    .literal('run')
    .argument('command', nestedCommand)
    .runs('Runs a command somewhere else, or on a condition', (args, source) => source.run(args.command)),
  execute
    .literal('in')
    .argument('dimension', dimension)
    .argument('rest', moreClauses)
    .runs('Runs a command in a dimension', (args, source) =>
      source.run(args.rest, { level: args.dimension }),
    ),
  execute
    .literal('positioned')
    .argument('origin', position)
    .argument('rest', moreClauses)
    .runs('Runs a command with ~ counted from a position', ({ origin, rest }, source) =>
      source.run(rest, { origin }),
    ),
  execute
    .choice('sense', ['if', 'unless'])
    .literal('block')
    .argument('pos', position)
    .argument('mask', mask)
    .optional('rest', moreClauses)
    .runs('Runs a command only if a block matches, or does not', ({ sense, pos, mask, rest }, source) => {
      const { level } = source;
      const holds = maskIn(level, mask)(...pos, level.get(...pos)) === (sense === 'if');
      return holds && rest !== undefined ? source.run(rest) : Number(holds);
    }),
];
