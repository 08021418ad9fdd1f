import type { Completion } from '#shared/api/core.ts';
import { firstWord, type ParsedCommand } from '#shared/commands/tree.ts';
import { UserError } from '#shared/errors.ts';
import { ParseError } from '#shared/mcfunction/errors.ts';
import { grammarFor, type Grammar } from '#shared/mcfunction/grammar.ts';
import { suggest } from '#shared/mcfunction/suggest.ts';
import type { Game } from '../../game/game.ts';
import { knownNames } from '../../game/known-names.ts';
import type { LinkedCommand } from '../../game/runtime/linked.ts';
import type { Runtime } from '../../game/runtime/runtime.ts';
import type { CommandSource } from './source.ts';

/** A line that only the game's grammar takes. Its value is its result, and a failure is an error. */
interface GameLine extends ParsedCommand<CommandSource> {
  readonly isGames: true;
}

export function isGameLine(parsed: ParsedCommand<CommandSource>): parsed is GameLine {
  return 'isGames' in parsed;
}

/** The game's grammar, as the console, schedules and the project's own functions use it. */
export class GameLines {
  private readonly game: Game;
  private readonly runtime: Runtime;

  constructor(game: Game, runtime: Runtime) {
    this.game = game;
    this.runtime = runtime;
  }

  private get grammar(): Grammar {
    return grammarFor(this.game.version, { console: true });
  }

  /** Throws a `UserError` whose cursor points at the fault. */
  link(line: string): LinkedCommand {
    const { start } = firstWord(line);
    const linked = this.runtime.compile(line.slice(start).trimEnd(), this.grammar);
    if (!(linked instanceof ParseError)) return linked;
    const code = linked.kind === 'unknown-command' && linked.cursor === 0 ? 'unknown-command' : 'bad-syntax';
    throw new UserError(linked.message, { code, cursor: start + linked.cursor });
  }

  parse(line: string): GameLine {
    this.link(line);
    const text = line.slice(firstWord(line).start).trimEnd();
    const handler = (_: never, source: CommandSource): unknown => performGameLine(text, source);
    return {
      isGames: true,
      tokens: [],
      command: { parts: [], description: '', permission: 'world', handler },
    };
  }

  complete(line: string, cursor: number, start: number): Completion[] {
    return suggest(this.grammar, line, cursor, (kind) => knownNames(kind, this.game), start);
  }
}

export function performGameLine(text: string, { level, placedAt, perform }: CommandSource): unknown {
  return perform(level, { kind: 'game', text, origin: placedAt, mustSucceed: true });
}
