import { createHash } from 'node:crypto';
import { restOfLine, suggesting, word } from '#shared/commands/arguments.ts';
import type { ArgumentType } from '#shared/commands/syntax.ts';
import type { CommandTree } from '#shared/commands/tree.ts';
import { UserError } from '#shared/errors.ts';
import { wordsOfJson } from '#shared/nbt/text-components.ts';
import { digestWorld } from '../../../engine/world/digest.ts';
import type { World } from '../../../engine/world/world.ts';
import { command, type CommandSource, type WorldCommand } from '../../../project/console/source.ts';

export function hashWorld(world: World): string {
  const hash = createHash('sha256');
  // Each part's length goes first, so that no two sequences of parts run together alike.
  digestWorld(world, (part) => hash.update(`${part.length}:`).update(part));
  return hash.digest('hex');
}

const plainComponent: ArgumentType<string> = {
  placeholder: 'JSON',
  parse: (reader) => wordsOfJson(restOfLine.parse(reader) as string),
};

export function generalCommands(tree: CommandTree<CommandSource>): WorldCommand[] {
  return [
    command('say')
      .argument('text', restOfLine)
      .runs('Logs a message', ({ text }, { level, perform }) => perform(level, { kind: 'say', text })),
    command('tellraw')
      .literal('@a')
      .argument('text', plainComponent)
      .runs('Logs a message, given as JSON', ({ text }, { level, perform }) =>
        perform(level, { kind: 'say', text }),
      ),
    command('hash').runs('Gives a digest of all the state at the playhead', (_, { level }) =>
      hashWorld(level.world),
    ),
    command('help')
      .optional(
        'command',
        suggesting(word, () => tree.names()),
      )
      .runs('Lists the commands, or the forms of one', (args) => {
        if (args.command === undefined)
          return tree.names().map((name) => `${name}: ${tree.forms(name)[0].command.description}`);
        const forms = tree.forms(args.command);
        if (forms.length === 0)
          throw new UserError(`Unknown command "${args.command}". Type "help" for a list.`);
        return forms.map((form) => `${form.usage}: ${form.command.description}`);
      }),
  ];
}
