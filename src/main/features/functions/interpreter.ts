import type { FunctionProblem, StoredFunction } from '#shared/api/functions.ts';
import { catchingRefusal, isRefusal, messageOf, rethrowInterruption, UserError } from '#shared/errors.ts';
import { samePos } from '#shared/geometry.ts';
import { HERE } from '#shared/mcfunction/arguments/coordinates.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import type { Level } from '../../engine/world/level.ts';
import { parseScript, type ScriptCommand } from '../../formats/text.ts';
import { blockPosOf } from '../../game/commands/coordinates.ts';
import type { GameFunction, LinkedCommand } from '../../game/runtime/linked.ts';
import { sourceAt, type Source } from '../../game/runtime/source.ts';
import { isGameLine } from '../../project/console/game-lines.ts';
import type { CommandSource } from '../../project/console/source.ts';
import type { Workspace } from '../../project/workspace.ts';
import { isGameSyntax } from './game-words.ts';
import { requireFunction } from './stored-functions.ts';

interface Line extends ScriptCommand {
  readonly where: SourceLine;
}

/** Runs and checks the project's own functions, whose lines are the console's. */
export class Interpreter {
  private readonly workspace: Workspace;
  private readonly scripts = new WeakMap<StoredFunction, readonly Line[]>();
  /** One for each function under way. */
  private readonly calls: { result?: { readonly value: unknown } }[] = [];

  /** The branch of the game's command that called the functions under way, if one did. */
  private caller: Source | undefined;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  scriptOf(stored: StoredFunction): readonly Line[] {
    let script = this.scripts.get(stored);
    if (script) return script;
    script = parseScript(stored.source).map((each) => ({
      ...each,
      where: { function: stored.id, line: each.line },
    }));
    this.scripts.set(stored, script);
    return script;
  }

  /** Gives what the function returns, or else how many of its commands ran. */
  call(id: string, source: CommandSource): unknown {
    const { world } = source.level;
    const script = this.scriptOf(requireFunction(world, id));
    const call: (typeof this.calls)[number] = {};
    const gameSource = (): Source => this.gameSource(source);
    let ran = 0;
    this.calls.push(call);
    try {
      return this.workspace.runtime.runLines({ label: id }, (beginLine) => {
        for (const command of script) {
          beginLine(command.where, gameSource);
          if (this.runLine(id, command, source)) ran++;
          if (call.result) return call.result.value;
          world.reportProgress(0, 0);
        }
        return ran;
      });
    } finally {
      this.calls.pop();
    }
  }

  /** Lets the game's commands call one. It counts as a single command, which fails as a whole. */
  asGameFunction(id: string): GameFunction {
    const { commands, world } = this.workspace;
    const execute = (source: Source): number => {
      const outer = this.caller;
      this.caller = source;
      try {
        const origin = blockPosOf(HERE, source);
        const value = world.journal.atomically(() =>
          commands.runStored(`function ${id}`, source.level, origin),
        );
        return typeof value === 'number' ? value : 1;
      } finally {
        this.caller = outer;
      }
    };
    const command = {
      stages: [{ kind: 'return-run' }],
      action: { kind: 'run', execute },
      simulated: true,
    } as const;
    return { id, isMacro: false, instantiate: () => [{ command, where: undefined }] };
  }

  /** Ends the function under way, once its current line is over. */
  finish(value: unknown): unknown {
    const call = this.calls.at(-1);
    if (!call) throw new UserError('"return" works only in a function');
    call.result = { value };
    return value;
  }

  problemsIn(source: string, level: Level): FunctionProblem[] {
    const lines = source.split(/\r\n?|\n/);
    return parseScript(source).flatMap(({ line, text }) => {
      const problem = this.problemWith(text, level);
      if (!problem) return [];
      const { message, unsupported, cursor } = problem;
      return { line, column: lines[line - 1].search(/\S/) + cursor + 1, message, unsupported };
    });
  }

  private runLine(id: string, { line, text }: ScriptCommand, source: CommandSource): boolean {
    const { commands } = this.workspace;
    const parsed = catchingRefusal(() => commands.parseStored(text));
    if (parsed && isGameLine(parsed)) {
      const linked = commands.gameLines.link(text);
      if (linked.simulated) return this.runGameLine(linked, source);
      this.logSkipped(id, line, text);
      return false;
    }
    try {
      source.run(text);
      return true;
    } catch (error) {
      rethrowInterruption(error);
      if (isRefusal(error, 'function-failed')) throw error;
      if (!this.problemWith(text)?.unsupported)
        throw new UserError(`${messageOf(error)} (in the function ${id}, line ${line})`, {
          code: 'function-failed',
        });
      this.logSkipped(id, line, text);
      return false;
    }
  }

  /** One that fails does not end its function, as it would not in the game. */
  private runGameLine(command: LinkedCommand, source: CommandSource): boolean {
    const { returned, result, successes } = this.workspace.runtime.run(command, this.gameSource(source));
    if (returned) this.finish(result);
    return successes > 0;
  }

  private gameSource({ level, origin }: CommandSource): Source {
    const { caller } = this;
    const isThere = caller?.level === level && samePos(blockPosOf(HERE, caller), origin);
    // Not from the world spawn, since a `~` must mean the same in every line of a function.
    return isThere ? caller : { ...sourceAt(level, origin), executor: caller?.executor };
  }

  private logSkipped(id: string, line: number, text: string): void {
    this.workspace.world.log({
      type: 'unsupported',
      text: `${id}, line ${line}, is not simulated: ${text}`,
      data: { command: text },
    });
  }

  private problemWith(
    text: string,
    level?: Level,
  ): { message: string; cursor: number; unsupported: boolean } | undefined {
    try {
      this.workspace.commands.check(text, level);
      return undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const cursor = error.cursor ?? 0;
      const unsupported = isGameSyntax(text, cursor);
      const message = unsupported
        ? 'Tickstone skips this command. It still runs in the game.'
        : error.message;
      return { message, cursor, unsupported };
    }
  }
}
