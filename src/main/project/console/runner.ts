import type { CommandAdvice } from '#shared/api/core.ts';
import type { Operation } from '#shared/api/operations.ts';
import { advise } from '#shared/commands/advice.ts';
import { asTyped, forgive } from '#shared/commands/forgiving.ts';
import type { Permission } from '#shared/commands/syntax.ts';
import { check, CommandTree, execute, firstWord, type ParsedCommand } from '#shared/commands/tree.ts';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { ORIGIN, type Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { isGameLine, type GameLines } from './game-lines.ts';
import { readWhole } from './long-lists.ts';
import type { CommandSource, WorldCommand } from './source.ts';
import { fromWorldEdit } from './world-edit.ts';

/** How deeply stored commands may call one another. */
export const MAX_COMMAND_DEPTH = 256;
/** How many commands one firing, command block or input may run in all. */
export const MAX_COMMAND_CHAIN = 262_144;

const REMEMBERED_LINES = 4096;

interface Performers {
  /** Makes an input of an operation. */
  input(level: Level, operation: Operation): unknown;
  /** Carries one out within the step that is under way. */
  apply(level: Level, operation: Operation): unknown;
}

/** Runs lines of commands: typed at the console, or stored in the project. */
export class CommandRunner {
  readonly tree = new CommandTree<CommandSource>();
  readonly gameLines: GameLines;
  private readonly performers: Performers;
  /** A repeating schedule would otherwise be parsed at every firing. */
  private readonly stored = new Map<string, ParsedCommand<CommandSource>>();
  private depth = 0;
  private chain = 0;

  constructor(performers: Performers, gameLines: GameLines) {
    this.gameLines = gameLines;
    this.performers = performers;
  }

  /** Returns a function that takes them away again. */
  register(commands: readonly WorldCommand[]): () => void {
    const unregister = this.tree.register(commands);
    this.stored.clear();
    return () => {
      unregister();
      this.stored.clear();
    };
  }

  /** The value may be a promise, or a lazy list. */
  runConsole(typed: string, level: Level, client?: string, origin?: Pos): unknown {
    return asTyped(typed, this.meaningOf(typed, level), (line) =>
      execute(this.parse(line, 'console'), this.consoleSource(line, level, client, origin)),
    );
  }

  /** Runs within the step under way. `perform` may stand in for the world, to learn what a line would do. */
  runStored(line: string, level: Level, origin?: Pos, perform = this.performers.apply): unknown {
    if (this.depth === 0) this.chain = 0;
    if (this.depth >= MAX_COMMAND_DEPTH)
      throw new UserError(`Commands called one another more than ${MAX_COMMAND_DEPTH} deep`);
    if (++this.chain > MAX_COMMAND_CHAIN)
      throw new UserError(`More than ${MAX_COMMAND_CHAIN} commands ran in one step`);
    this.depth++;
    try {
      const value = execute(this.parseStored(line), this.storedSource(line, level, origin, perform));
      if (value instanceof Promise) throw new UserError('A stored command cannot be asynchronous');
      return readWhole(value);
    } finally {
      this.depth--;
    }
  }

  /** Throws unless the line could be stored and run. */
  check(line: string, level?: Level): void {
    const parsed = this.parseStored(line);
    if (level) check(parsed, this.storedSource(line, level, undefined, this.performers.apply));
  }

  advise(line: string, cursor: number, level: Level): Promise<CommandAdvice> {
    const source = this.consoleSource(line, level);
    const checkLine = (): void =>
      asTyped(line, this.meaningOf(line, level), (meant) => check(this.parse(meant, 'console'), source));
    const fromGame = this.gameLines.complete(line, cursor, firstWord(line).start);
    return advise(this.tree, line, cursor, source, checkLine, fromGame);
  }

  /** Only a line that no grammar takes as it stands may be fixed, so these trials must try them all. */
  private meaningOf(typed: string, level: Level): string {
    return forgive(fromWorldEdit(typed), [
      (line) => this.parse(line, 'console'),
      (line) => check(this.parse(line, 'console'), this.consoleSource(line, level)),
    ]);
  }

  /** Whether a stored line is wholly in Tickstone's or an extension's forms. */
  isOwn(line: string): boolean {
    const parsed = catchingRefusal(() => this.parseStored(line));
    return parsed !== undefined && !endsInGameLine(parsed);
  }

  /** Tickstone's forms and extensions' come first, and then the game's. A line mixes the two only if it must. */
  private parse(line: string, permission: Permission, depth = 0): ParsedCommand<CommandSource> {
    const parseNested = (inner: string): ParsedCommand<CommandSource> =>
      this.parse(inner, permission, depth + 1);
    const own = catchingRefusal(
      () => this.tree.parse(line, permission, depth, parseNested),
      (refusal) => refusal,
    );
    if (own instanceof UserError ? own.code === 'console-only' : !endsInGameLine(own)) return orThrow(own);
    const games = catchingRefusal(
      () => this.gameLines.parse(line),
      (refusal) => refusal,
    );
    if (!(games instanceof UserError)) return games;
    const gameGotFurther = own instanceof UserError && (games.cursor ?? 0) > (own.cursor ?? 0);
    return orThrow(gameGotFurther ? games : own);
  }

  parseStored(line: string): ParsedCommand<CommandSource> {
    let parsed = this.stored.get(line);
    if (!parsed) {
      if (this.stored.size >= REMEMBERED_LINES) this.stored.clear();
      this.stored.set(line, (parsed = this.parse(line, 'world')));
    }
    return parsed;
  }

  private consoleSource(line: string, level: Level, client?: string, placedAt?: Pos): CommandSource {
    const run: CommandSource['run'] = (inner, where) =>
      this.runConsole(inner, where?.level ?? level, client, where?.origin ?? placedAt);
    const origin = placedAt ?? ORIGIN;
    return {
      line,
      level,
      origin,
      placedAt,
      client,
      permission: 'console',
      perform: this.performers.input,
      run,
    };
  }

  private storedSource(
    line: string,
    level: Level,
    placedAt: Pos | undefined,
    perform: Performers['apply'],
  ): CommandSource {
    const run: CommandSource['run'] = (inner, where) =>
      this.runStored(inner, where?.level ?? level, where?.origin ?? placedAt, perform);
    return { line, level, origin: placedAt ?? ORIGIN, placedAt, permission: 'world', perform, run };
  }
}

function endsInGameLine(parsed: ParsedCommand<CommandSource>): boolean {
  return parsed.nested ? endsInGameLine(parsed.nested.parsed) : isGameLine(parsed);
}

function orThrow<Value>(value: Value | UserError): Value {
  if (value instanceof UserError) throw value;
  return value;
}
