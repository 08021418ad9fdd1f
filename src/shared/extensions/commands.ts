// The command builder as one extension sees it.
import type { Argument, Arguments, CommandBuilder, Dispose, Suggestion } from 'tickstone';
import { boolean, integer, number, quotedText, restOfLine, time } from '../commands/arguments.ts';
import type { ArgumentType, Syntax } from '../commands/syntax.ts';
import { UserError } from '../errors.ts';
import type { Scope } from './scope.ts';

export type Handler<Context> = (args: never, context: Context) => unknown;

export function exposed<Value>(type: ArgumentType<Value, never>): Argument<Value> {
  return type as unknown as Argument<Value>;
}

function typeOf<Value>(argument: Argument<Value>): ArgumentType<Value> {
  const type = argument as unknown as ArgumentType<Value> | undefined;
  if (typeof type?.parse !== 'function')
    throw new UserError("An argument's type must come from args, as args.integer() does");
  return type;
}

function checkWords(words: readonly string[]): void {
  const bad = words.findIndex((word) => typeof word !== 'string' || !/^[^\s/]\S*$/.test(word));
  if (bad >= 0) throw new UserError(`"${words[bad]}" cannot be a word of a command`);
}

export function basicArguments(scope: Scope): Arguments {
  return {
    boolean: exposed(boolean),
    integer: (bounds) => exposed(integer(bounds)),
    number: (bounds) => exposed(number(bounds)),
    time: exposed(time()),
    text: exposed(quotedText),
    rest: exposed(restOfLine),
    custom: (parse) => exposed({ parse: (reader) => scope.guard(() => parse(reader)) }),
    suggesting: (type, suggest) =>
      exposed({
        ...typeOf(type),
        async suggest(typed, _source, earlier): Promise<readonly Suggestion[]> {
          try {
            return await scope.guard(() => suggest(typed, earlier));
          } catch (error) {
            scope.report(error);
            return [];
          }
        },
      }),
  };
}

/** `register` is given each form as it is finished. */
export function commandBuilder<Source, Context>(
  syntax: Syntax<Source>,
  register: (syntax: Syntax<Source>, description: string, handler: Handler<Context>) => Dispose,
): CommandBuilder<Context> {
  const longer = (next: Syntax<Source>): never => commandBuilder(next, register) as never;
  return {
    literal(...words) {
      checkWords(words);
      return longer(syntax.literal(...words));
    },
    argument: (name, type) => longer(syntax.argument(name, typeOf(type))),
    optional: (name, type) => longer(syntax.optional(name, typeOf(type))),
    choice(name, words) {
      checkWords(words);
      return longer(syntax.choice(name, words));
    },
    runs(description, handler) {
      if (typeof handler !== 'function') throw new UserError('runs takes a description, and then a handler');
      return register(syntax, description, handler);
    },
  };
}

/** Refuses a name that something else has, so that a stored command never changes its meaning. */
export function checkCommandNames(names: readonly string[], isTaken: (name: string) => boolean): void {
  checkWords(names);
  const taken = names.find(isTaken);
  if (taken) throw new UserError(`There is already a command called ${taken}`);
}
