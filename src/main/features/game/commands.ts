import { restOfLine, suggesting, word } from '#shared/commands/arguments.ts';
import type { ArgumentType } from '#shared/commands/syntax.ts';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { command, type WorldCommand } from '../../project/console/source.ts';
import type { Workspace } from '../../project/workspace.ts';
import { checkPacks } from './check.ts';

export function gameCommands({ game, runtime, commands }: Workspace): WorldCommand[] {
  const { gameLines } = commands;
  const { scores, objectives } = game.scoreboard;

  const gameLine: ArgumentType<string> = {
    placeholder: 'COMMAND',
    parse(reader) {
      const start = reader.getCursor();
      const line = restOfLine.parse(reader) as string;
      catchingRefusal(
        () => gameLines.link(line),
        ({ message, cursor = 0 }) => {
          throw new UserError(message, { code: 'bad-syntax', cursor: start + cursor });
        },
      );
      return line;
    },
    suggest: (typed) =>
      gameLines.complete(typed, typed.length, 0).map(({ start, text }) => typed.slice(0, start) + text),
  };

  return [
    command('game')
      .argument('text', gameLine)
      .runs("Runs a line by the game's grammar and rules alone", ({ text }, { level, placedAt, perform }) =>
        perform(level, { kind: 'game', text, origin: placedAt, mustSucceed: false }),
      ),
    command('score')
      .argument(
        'holder',
        suggesting(word, () => scores.holders()),
      )
      .argument(
        'objective',
        suggesting(word, () => objectives.keys()),
      )
      .runs('Gives a score, or null', ({ holder, objective }) => scores.get(objective, holder) ?? null),
    command('datapack')
      .requires('console')
      .literal('check')
      .optionalChoice('tests', ['tests'])
      .runs(
        "Lists the lines that the game would refuse, and those not simulated. `tests` allows PackTest's commands.",
        ({ tests }) => checkPacks(game, runtime, tests !== undefined),
      ),
  ];
}
