import type { Dispose } from './events.js';
import type { Nbt, Pos, World, WorldView } from './world.js';

declare const VALUE: unique symbol;

/** A type of argument. They come from `args`. */
export interface Argument<Value> {
  readonly [VALUE]: Value;
}

export type Suggestion = string | { readonly text: string; readonly tooltip?: string };

/** The line being parsed: a part of Brigadier's `StringReader`. */
export interface Reader {
  canRead(): boolean;
  peek(): string;
  read(): string;
  readInt(): number;
  readFloat(): number;
  /** A word, or anything in quotes. */
  readString(): string;
  /** Throws unless this character comes next. */
  expect(character: string): void;
}

export interface Arguments {
  readonly boolean: Argument<boolean>;
  integer(bounds?: { readonly min?: number; readonly max?: number }): Argument<number>;
  number(bounds?: { readonly min?: number; readonly max?: number }): Argument<number>;
  /** In ticks, from `30`, `30t`, `1.5s` or `1d`. */
  readonly time: Argument<number>;
  /** A word, or anything in quotes. */
  readonly text: Argument<string>;
  /** Everything up to the end of the line. */
  readonly rest: Argument<string>;
  /** What `parse` throws is shown at the argument. */
  custom<Value>(parse: (reader: Reader) => Value): Argument<Value>;
  /** The same type with suggestions, which are filtered and quoted for you. `earlier` has the arguments before it. */
  suggesting<Value>(
    type: Argument<Value>,
    suggest: (
      typed: string,
      earlier: Readonly<Record<string, unknown>>,
    ) => readonly Suggestion[] | Promise<readonly Suggestion[]>,
  ): Argument<Value>;
}

export interface WorldArguments {
  /** `X Y Z`, where `~` counts from the origin. */
  readonly pos: Argument<Pos>;
  /** A block state, checked against the project's game version. */
  readonly state: Argument<string>;
  readonly nbt: Argument<Nbt>;
}

type With<Args, Name extends string, Value> = Args & { readonly [Key in Name]: Value };

/** A command so far. Each method returns a longer copy, so forms can share their beginning. */
export interface CommandBuilder<Context, Args = object> {
  /** A fixed word, and any others that mean the same. */
  literal(word: string, ...aliases: string[]): CommandBuilder<Context, Args>;
  argument<Name extends string, Value>(
    name: Name,
    type: Argument<Value>,
  ): CommandBuilder<Context, With<Args, Name, Value>>;
  optional<Name extends string, Value>(
    name: Name,
    type: Argument<Value>,
  ): CommandBuilder<Context, With<Args, Name, Value | undefined>>;
  choice<Name extends string, const Word extends string>(
    name: Name,
    words: readonly Word[],
  ): CommandBuilder<Context, With<Args, Name, Word>>;
  /** Registers this form. What the handler returns is the command's value, and what it throws is its error. */
  runs(description: string, handler: (args: Args, context: Context) => unknown): Dispose;
}

/** The handler runs within one input or firing, so it may write, and may not be asynchronous. */
export interface WorldContext {
  readonly world: World;
  /** What `~` counts from. */
  readonly origin: Pos;
}

/** The handler may be asynchronous. Other actions wait for it. */
export interface ConsoleContext {
  readonly world: WorldView;
  readonly origin: Pos;
  /** Runs a line as if the user had typed it. Each change is an input of its own. */
  run(command: string): Promise<unknown>;
}

/** Schedules, functions and command blocks can run it too, unless it requires the console. */
export interface WorldCommand extends CommandBuilder<WorldContext> {
  /** For a command that reaches files, moves the playhead or waits for something. */
  requires(permission: 'console' | 3 | 4): CommandBuilder<ConsoleContext>;
  /** The game's levels. Schedules, functions and command blocks have 2, and the console 4. */
  requires(level: 0 | 1 | 2): CommandBuilder<WorldContext>;
}
