import type { FunctionProblem } from '#shared/api/functions.ts';
import { isRefusal, messageOf, rethrowInterruption, UserError } from '#shared/errors.ts';
import type { Level } from '../../engine/world/level.ts';
import { parseScript, type ScriptCommand } from '../../formats/text.ts';
import type { CommandRunner } from '../../project/console/runner.ts';
import type { CommandSource } from '../../project/console/source.ts';
import { isGameSyntax } from './game-words.ts';
import { requireFunction, type StoredFunction } from './stored-functions.ts';

/** Runs and checks the text of functions. */
export class Interpreter {
  private readonly commands: CommandRunner;
  private readonly scripts = new WeakMap<StoredFunction, readonly ScriptCommand[]>();
  /** One for each function under way. */
  private readonly calls: { result?: { readonly value: unknown } }[] = [];

  constructor(commands: CommandRunner) {
    this.commands = commands;
  }

  scriptOf(stored: StoredFunction): readonly ScriptCommand[] {
    let script = this.scripts.get(stored);
    if (!script) this.scripts.set(stored, (script = parseScript(stored.source)));
    return script;
  }

  /** Gives what the function returns, or else how many of its commands ran. */
  call(id: string, source: CommandSource): unknown {
    const { world } = source.level;
    const script = this.scriptOf(requireFunction(world, id));
    const call: (typeof this.calls)[number] = {};
    let ran = 0;
    this.calls.push(call);
    try {
      for (const command of script) {
        if (this.runLine(id, command, source)) ran++;
        if (call.result) return call.result.value;
        world.reportProgress(0, 0);
      }
      return ran;
    } finally {
      this.calls.pop();
    }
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
      source.level.world.log({
        type: 'unsupported',
        text: `${id}, line ${line}, is not simulated: ${text}`,
        data: { command: text },
      });
      return false;
    }
  }

  private problemWith(
    text: string,
    level?: Level,
  ): { message: string; cursor: number; unsupported: boolean } | undefined {
    try {
      this.commands.check(text, level);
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
