import type { StoredFunction } from '#shared/api/functions.ts';
import { id, integer, nestedCommand, restOfLine, suggesting, time } from '#shared/commands/arguments.ts';
import { pathText } from '#shared/commands/path-argument.ts';
import type { ArgumentType } from '#shared/commands/syntax.ts';
import { UserError } from '#shared/errors.ts';
import { readFunctions } from '../../formats/datapack/read-functions.ts';
import { performGameLine } from '../../project/console/game-lines.ts';
import { command, type CommandSource, type WorldCommand } from '../../project/console/source.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { Interpreter } from './interpreter.ts';
import { findFunction, listFunctions, requireFunction } from './stored-functions.ts';

const idOrTag: ArgumentType<string> = {
  parse: (reader) => `${reader.peek() === '#' ? reader.read() : ''}${id.parse(reader) as string}`,
};

const functionId = suggesting<string, CommandSource>(idOrTag, (_typed, { level }) =>
  listFunctions(level.world).map((stored) => stored.id),
);

export function functionCommands(
  interpreter: Interpreter,
  { world, game, locate }: Workspace,
): WorldCommand[] {
  const call = command('function');
  const manage = call.requires('console');

  /** The project's own function of that id comes first. */
  function isInPack(id: string): boolean {
    if (findFunction(world, id)) return false;
    return Boolean(
      id.startsWith('#') ? game.packs.tag('function', id.slice(1)) : game.packs.file('function', id),
    );
  }

  function save(functions: StoredFunction[], { level, perform }: CommandSource): unknown {
    const faults = functions.flatMap((stored) =>
      interpreter
        .problemsIn(stored.source, level)
        .filter(({ unsupported }) => !unsupported)
        .map(({ line, column, message }) => `${stored.id}, line ${line}, column ${column}: ${message}`),
    );
    // As in the game, one faulty function does not keep the rest of its pack out.
    if (faults.length > 0 && functions.length === 1) throw new UserError(faults[0]);
    if (faults.length > 0)
      level.world.warn(`${faults.length} of the lines loaded cannot run. The first is ${faults[0]}`);
    return perform(level, { kind: 'setFunctions', functions });
  }

  return [
    call
      .argument('id', functionId)
      .runs("Runs one of the project's functions, or a pack's", (args, source) => {
        if (isInPack(args.id)) return performGameLine(`function ${args.id}`, source);
        const { level, placedAt, permission, perform } = source;
        if (permission !== 'console') return interpreter.call(args.id, source);
        // As one input, at the permission of stored commands.
        return perform(level, { kind: 'command', text: `function ${args.id}`, origin: placedAt });
      }),
    manage
      .literal('list')
      .runs('Lists the functions', (_, { level }) => listFunctions(level.world).map((stored) => stored.id)),
    manage
      .literal('show')
      .argument('id', functionId)
      .runs("Gives a function's text", (args, { level }) => requireFunction(level.world, args.id).source),
    manage
      .literal('load')
      .argument('path', { ...pathText, placeholder: '"PATH"' })
      .runs('Stores the functions of a data pack, or one .mcfunction file', ({ path }, source) =>
        save(readFunctions(locate(path), source.level.world.warn), source),
      ),
    manage
      .literal('define')
      .argument('id', functionId)
      .optional('command', restOfLine)
      .runs('Starts a function over, empty or with one command', (args, source) =>
        save([{ id: args.id, source: args.command ? `${args.command}\n` : '' }], source),
      ),
    manage
      .literal('append')
      .argument('id', functionId)
      .argument('command', restOfLine)
      .runs('Adds a command to the end of a function, which it makes if need be', (args, source) => {
        const { level, perform } = source;
        const fault = interpreter.problemsIn(args.command, level).find(({ unsupported }) => !unsupported);
        if (!fault) return perform(level, { kind: 'appendToFunction', id: args.id, line: args.command });
        // Only the whole text says which line is at fault, or that this one continues the last.
        const before = findFunction(level.world, args.id)?.source.replace(/(?<=[^\n])$/, '\n') ?? '';
        return save([{ id: args.id, source: `${before}${args.command}\n` }], source);
      }),
    manage
      .literal('remove')
      .argument('id', functionId)
      .runs('Removes a function', (args, { level, perform }) =>
        perform(level, { kind: 'setFunctions', functions: [{ id: args.id, source: null }] }),
      ),

    command('return')
      .argument('value', integer())
      .runs('Ends a function with a value', ({ value }) => interpreter.finish(value)),
    command('return')
      .literal('fail')
      .runs('Ends a function with the value 0', () => interpreter.finish(0)),
    command('return')
      .literal('run')
      .argument('command', nestedCommand)
      .runs("Ends a function with a command's value", (args, source) =>
        interpreter.finish(source.run(args.command)),
      ),

    command('schedule')
      .literal('function')
      .argument('id', functionId)
      .argument('time', time())
      .optionalChoice('mode', ['append', 'replace'])
      .runs(
        'Runs a function later, in place of its pending runs unless told to append',
        ({ id, time: delay, mode }, source) =>
          isInPack(id)
            ? performGameLine(`schedule function ${id} ${delay}${mode ? ` ${mode}` : ''}`, source)
            : source.perform(source.level, {
                kind: 'scheduleFunction',
                id,
                delay,
                append: mode === 'append',
              }),
      ),
    command('schedule')
      .literal('clear')
      .argument('id', functionId)
      .runs("Cancels a function's pending runs", (args, { level, perform }) =>
        perform(level, { kind: 'cancel', target: args.id }),
      ),
  ];
}
