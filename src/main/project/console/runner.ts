import type { CommandAdvice } from '#shared/api/core.ts';
import type { Operation } from '#shared/api/operations.ts';
import { advise } from '#shared/commands/advice.ts';
import { asTyped, forgive } from '#shared/commands/forgiving.ts';
import { check, CommandTree, execute, type ParsedCommand } from '#shared/commands/tree.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { whole } from './long-lists.ts';
import type { CommandSource, WorldCommand } from './source.ts';
import { fromWorldEdit } from './world-edit.ts';

/** How deeply stored commands may call one another. */
export const MAX_COMMAND_DEPTH = 256;
/** How many commands one firing, command block or input may run in all. */
export const MAX_COMMAND_CHAIN = 262_144;

const REMEMBERED_LINES = 4096;
const ORIGIN: Pos = [0, 0, 0];

export interface Performers {
  /** Makes an input of an operation. */
  input(level: Level, operation: Operation): unknown;
  /** Carries one out within the step that is under way. */
  apply(level: Level, operation: Operation): unknown;
}

/** Runs lines of commands: typed at the console, or stored in the project. */
export class CommandRunner {
  readonly tree = new CommandTree<CommandSource>();
  private readonly performers: Performers;
  /** A repeating schedule would otherwise be parsed at every firing. */
  private readonly stored = new Map<string, ParsedCommand<CommandSource>>();
  private depth = 0;
  private chain = 0;

  constructor(performers: Performers) {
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
  runConsole(typed: string, level: Level, client?: string, origin = ORIGIN): unknown {
    return asTyped(typed, this.meaningOf(typed, level), (line) =>
      execute(this.tree.parse(line), this.consoleSource(line, level, client, origin)),
    );
  }

  /** Runs within the step under way. `perform` may stand in for the world, to learn what a line would do. */
  runStored(line: string, level: Level, origin = ORIGIN, perform = this.performers.apply): unknown {
    if (this.depth === 0) this.chain = 0;
    if (this.depth >= MAX_COMMAND_DEPTH)
      throw new UserError(`Commands called one another more than ${MAX_COMMAND_DEPTH} deep`);
    if (++this.chain > MAX_COMMAND_CHAIN)
      throw new UserError(`More than ${MAX_COMMAND_CHAIN} commands ran in one step`);
    this.depth++;
    try {
      const value = execute(this.parseStored(line), this.storedSource(line, level, origin, perform));
      if (value instanceof Promise) throw new UserError('A stored command cannot be asynchronous');
      return whole(value);
    } finally {
      this.depth--;
    }
  }

  /** Throws unless the line could be stored and run. */
  check(line: string, level?: Level): void {
    const parsed = this.parseStored(line);
    if (level) check(parsed, this.storedSource(line, level, ORIGIN, this.performers.apply));
  }

  advise(line: string, cursor: number, level: Level): Promise<CommandAdvice> {
    const source = this.consoleSource(line, level, undefined, ORIGIN);
    return advise(this.tree, line, cursor, source, (typed) => this.meaningOf(typed, level));
  }

  /** Only a line that no grammar takes as it stands may be mended, so these trials must try them all. */
  private meaningOf(typed: string, level: Level): string {
    return forgive(fromWorldEdit(typed), [
      (line) => this.tree.parse(line),
      (line) => check(this.tree.parse(line), this.consoleSource(line, level, undefined, ORIGIN)),
    ]);
  }

  private parseStored(line: string): ParsedCommand<CommandSource> {
    let parsed = this.stored.get(line);
    if (!parsed) {
      if (this.stored.size >= REMEMBERED_LINES) this.stored.clear();
      this.stored.set(line, (parsed = this.tree.parse(line, 'world')));
    }
    return parsed;
  }

  private consoleSource(line: string, level: Level, client: string | undefined, origin: Pos): CommandSource {
    const run: CommandSource['run'] = (inner, where) =>
      this.runConsole(inner, where?.level ?? level, client, where?.origin ?? origin);
    return { line, level, origin, client, permission: 'console', perform: this.performers.input, run };
  }

  private storedSource(line: string, level: Level, origin: Pos, perform: Performers['apply']): CommandSource {
    const run: CommandSource['run'] = (inner, where) =>
      this.runStored(inner, where?.level ?? level, where?.origin ?? origin, perform);
    return { line, level, origin, permission: 'world', perform, run };
  }
}
