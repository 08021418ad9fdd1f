import type { StringReader } from '@jsprismarine/brigadier';

/** Stored commands (schedules, functions, command blocks) run at `world`; what a user types runs at `console`. */
export type Permission = 'world' | 'console';

export type Suggestion = string | { readonly text: string; readonly tooltip?: string };

/** An argument whose value depends on who runs the command, such as `~ ~1 ~`. */
export class FromSource<Value, Source> {
  readonly resolve: (source: Source) => Value;

  constructor(resolve: (source: Source) => Value) {
    this.resolve = resolve;
  }
}

export interface ArgumentType<Value, Source = unknown> {
  /** Reads the value, or throws a `UserError`. One without a cursor points at the argument's start. */
  parse(reader: StringReader): Value | FromSource<Value, Source>;
  /** Whole replacements for `typed`, the argument so far. Those that do not fit it are left out for you. */
  suggest?(
    typed: string,
    source: Source,
    earlier: Readonly<Record<string, unknown>>,
  ): readonly Suggestion[] | Promise<readonly Suggestion[]>;
  /** Writes a suggestion so that `parse` reads it back whole. */
  readonly quote?: (text: string) => string;
  /** How usage lines show it, where the argument's name in capitals will not do. */
  readonly placeholder?: string;
  /** Its value is a command that ends where the line does, to be checked and completed as one. */
  readonly nestsCommand?: boolean;
}

export type Part<Source> =
  | { readonly words: readonly string[]; readonly name?: string; readonly optional: boolean }
  | { readonly type: ArgumentType<unknown, Source>; readonly name: string; readonly optional: boolean };

interface Form<Source> {
  readonly parts: readonly Part<Source>[];
  readonly description: string;
  readonly permission: Permission;
}

/** One complete form of a command. */
export interface ConsoleCommand<Source> extends Form<Source> {
  readonly handler: (args: never, source: Source) => unknown;
  /** It comes before a built-in form that fits the same line. */
  readonly fromExtension?: boolean;
  /** Throws if the handler could never succeed with these arguments. It changes nothing. */
  readonly check?: (args: never, source: Source) => unknown;
}

type With<Args, Name extends string, Value> = Args & { readonly [Key in Name]: Value };

/** A command so far. Each method returns a longer copy, so forms can share their beginning. */
export class Syntax<Source, Args = object> {
  private readonly form: Form<Source>;

  constructor(form: Form<Source>) {
    this.form = form;
  }

  /** A fixed word, and any others that mean the same. */
  literal(word: string, ...aliases: string[]): Syntax<Source, Args> {
    return this.append({ words: [word, ...aliases], optional: false });
  }

  argument<Name extends string, Value>(
    name: Name,
    type: ArgumentType<Value, Source>,
  ): Syntax<Source, With<Args, Name, Value>> {
    return this.append({ name, type, optional: false });
  }

  /** An argument that may be left out. */
  optional<Name extends string, Value>(
    name: Name,
    type: ArgumentType<Value, Source>,
  ): Syntax<Source, With<Args, Name, Value | undefined>> {
    return this.append({ name, type, optional: true });
  }

  choice<Name extends string, const Word extends string>(
    name: Name,
    words: readonly Word[],
  ): Syntax<Source, With<Args, Name, Word>> {
    return this.append({ name, words, optional: false });
  }

  optionalChoice<Name extends string, const Word extends string>(
    name: Name,
    words: readonly Word[],
  ): Syntax<Source, With<Args, Name, Word | undefined>> {
    return this.append({ name, words, optional: true });
  }

  /** Only `console` commands may touch files, move the playhead or be asynchronous. */
  requires(permission: Permission): Syntax<Source, Args> {
    return new Syntax({ ...this.form, permission });
  }

  /** The handler's result is the command's value. */
  runs(description: string, handler: (args: Args, source: Source) => unknown): ConsoleCommand<Source> {
    return { ...this.form, description, handler };
  }

  private append<Longer>(part: Part<Source>): Syntax<Source, Longer> {
    return new Syntax({ ...this.form, parts: [...this.form.parts, part] });
  }
}

export function startCommand<Source>(name: string, ...aliases: string[]): Syntax<Source> {
  return new Syntax<Source>({ parts: [], description: '', permission: 'world' }).literal(name, ...aliases);
}
