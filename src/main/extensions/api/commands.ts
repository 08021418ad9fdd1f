import type { ConsoleContext, Dispose, Tickstone, WorldCommand, WorldContext } from 'tickstone';
import { FromSource, type Syntax } from '#shared/commands/syntax.ts';
import { Interruption, messageOf, UserError } from '#shared/errors.ts';
import {
  basicArguments,
  checkCommandNames,
  commandBuilder,
  exposed,
  type Handler,
} from '#shared/extensions/commands.ts';
import type { Scope } from '#shared/extensions/scope.ts';
import { toPlain } from '#shared/nbt/plain.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { nbt, position, state } from '../../project/console/arguments.ts';
import { readWhole } from '../../project/console/long-lists.ts';
import { command, type CommandSource } from '../../project/console/source.ts';
import { asNobody } from '../loader/ownership.ts';
import { lendWorld, type Context } from './context.ts';
import { RESERVED_NAMES } from './reserved-names.ts';
import { ScriptWorld } from './script-world.ts';

export function commandApi(context: Context): Pick<Tickstone, 'command' | 'args'> {
  const { workspace, scope, inputs } = context;
  const ownNames = new Set<string>();

  function inWorld(handler: Handler<WorldContext>, args: never, source: CommandSource): unknown {
    const { line, level, origin, placedAt, permission, perform } = source;
    // Typed at the console, the line becomes an input, and comes back here as a stored command.
    if (permission === 'console') return perform(level, { kind: 'command', text: line, origin: placedAt });
    try {
      return scope.guard(() =>
        lendWorld(workspace, level, (world) => asValue(handler(args, { world, origin: [...origin] }))),
      );
    } catch (error) {
      throw refusalOf(scope, error);
    }
  }

  function atConsole(handler: Handler<ConsoleContext>, args: never, source: CommandSource): Promise<unknown> {
    let waiting = true;
    const run = (line: string): Promise<unknown> =>
      asNobody(async () => {
        if (!waiting) throw new UserError('A command can run others only until it has answered');
        return readWhole(await source.run(line));
      });
    const world = new ScriptWorld(workspace, source.level);
    const answer = async (): Promise<unknown> =>
      asValue(await scope.guard(() => handler(args, { world, origin: [...source.origin], run })));
    return inputs
      .wait(answer())
      .catch((error) => Promise.reject(refusalOf(scope, error)))
      .finally(() => (waiting = false));
  }

  return {
    args: {
      ...basicArguments(scope),
      pos: exposed(position),
      state: exposed(state),
      nbt: exposed({
        ...nbt,
        parse(reader) {
          const tags = nbt.parse(reader) as Compound;
          // A stored line is parsed once, but each run gets data of its own.
          return new FromSource(() => toPlain(tags));
        },
      }),
    },

    command(...names): WorldCommand {
      const isTaken = (name: string): boolean =>
        workspace.commands.tree
          .forms(name)
          .some((form) => form.command.fromExtension || RESERVED_NAMES.has(name));
      const registering =
        <Given>(run: (handler: Handler<Given>, args: never, source: CommandSource) => unknown) =>
        (syntax: Syntax<CommandSource>, description: string, handler: Handler<Given>): Dispose => {
          checkCommandNames(names, (name) => !ownNames.has(name) && isTaken(name));
          for (const name of names) ownNames.add(name);
          const form = {
            ...syntax.runs(description, (args, source) => run(handler, args as never, source)),
            fromExtension: true,
          };
          return context.provide({ kind: 'command', id: names[0] }, () =>
            workspace.commands.register([form]),
          );
        };
      const start = command(...names);
      return {
        ...commandBuilder(start, registering(inWorld)),
        requires: (level: unknown) =>
          (needsConsole(level)
            ? commandBuilder(start.requires('console'), registering(atConsole))
            : commandBuilder(start, registering(inWorld))) as never,
      };
    },
  };
}

/** As in the game, stored commands run at level 2, and only the console is above that. */
function needsConsole(level: unknown): boolean {
  if (level === 'console' || level === 3 || level === 4) return true;
  if (level === 'world' || level === 0 || level === 1 || level === 2) return false;
  throw new UserError(`A command requires 'console' or a level from 0 to 4, but this is ${String(level)}`);
}

/** A plain `Error` is how a command says no. Any other kind is a fault in the extension. */
function refusalOf(scope: Scope, error: unknown): Error {
  if (error instanceof UserError || error instanceof Interruption) return error;
  return error?.constructor === Error ? new UserError(messageOf(error)) : scope.refusalFor(error);
}

/** A command's value goes to windows and scripts as JSON. */
function asValue(result: unknown): unknown {
  if (result === undefined || result instanceof Promise) return result;
  const simplify = (_key: string, value: unknown): unknown =>
    typeof value === 'bigint' ? String(value) : ArrayBuffer.isView(value) ? [...(value as Int8Array)] : value;
  return JSON.parse(JSON.stringify(result, simplify) ?? 'null');
}
