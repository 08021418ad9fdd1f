// Objectives, and what a score has besides its value: how it is shown, and whether its trigger is enabled.
import type { ScoreHolder } from '#shared/mcfunction/arguments/selector-types.ts';
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import type { NumberFormat } from '#shared/mcfunction/forms/scoreboard.ts';
import { styleToTag, textToStored } from '#shared/mcfunction/text/encode.ts';
import { plainText } from '#shared/mcfunction/text/text.ts';
import { compound, getString, tag, withTags, type Tag } from '#shared/nbt/tag.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { countOr, Failure, type Outcome } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { criterionOf } from '../scoreboard/scoreboard.ts';
import type { Linkers } from './linker.ts';
import { linkHolders, unknownObjective } from './score-holders.ts';
import { storedText } from './text.ts';

const NOT_A_TRIGGER = new Failure('The objective is not a trigger');

function savedFormat(format: NumberFormat | undefined, source: Source, game: Game): Tag | undefined {
  if (!format) return undefined;
  const style = format.kind === 'styled' ? styleToTag(format.style, game.version) : compound({});
  const value = format.kind === 'fixed' ? storedText(format.text, source, game) : undefined;
  return tag.compound(withTags(style, { type: tag.string(`minecraft:${format.kind}`), value }));
}

function savedSetting(
  setting: ArgsOf<'scoreboard.objectives.modify'>['setting'],
  source: Source,
  game: Game,
): Record<string, Tag | undefined> {
  switch (setting.kind) {
    case 'displayname':
      return { DisplayName: storedText(setting.value, source, game) };
    case 'rendertype':
      return { RenderType: tag.string(setting.value) };
    case 'displayautoupdate':
      return { display_auto_update: tag.byte(Number(setting.value)) };
    case 'numberformat':
      return { format: savedFormat(setting.value, source, game) };
  }
}

function forHolders(
  { targets, objective }: { targets: ScoreHolder; objective: string },
  game: Game,
  act: (names: readonly string[], source: Source, criterion: string) => Outcome,
): Executable {
  const holders = linkHolders(targets, game);
  return (source) => {
    const names = holders(source);
    const found = game.scoreboard.objectives.get(objective);
    if (names instanceof Failure) return names;
    return found ? act(names, source, criterionOf(found)) : unknownObjective(objective);
  };
}

export const objectiveCommands: Linkers = {
  'scoreboard.objectives.list':
    (_, { scoreboard }) =>
    () =>
      scoreboard.objectives.size,

  'scoreboard.objectives.add':
    ({ objective, criterion, displayName }, game) =>
    (source) => {
      const { objectives } = game.scoreboard;
      if (objectives.get(objective)) return new Failure(`The objective ${objective} already exists`);
      objectives.set(
        objective,
        compound({
          CriteriaName: tag.string(criterion),
          DisplayName: displayName
            ? storedText(displayName, source, game)
            : textToStored(plainText(objective), game.version),
          RenderType: tag.string(criterion === 'health' ? 'hearts' : 'integer'),
        }),
      );
      return objectives.size;
    },

  'scoreboard.objectives.remove':
    ({ objective }, { scoreboard }) =>
    () => {
      if (!scoreboard.objectives.get(objective)) return unknownObjective(objective);
      scoreboard.removeObjective(objective);
      return scoreboard.objectives.size;
    },

  'scoreboard.objectives.setdisplay':
    ({ slot, objective }, { scoreboard }) =>
    () => {
      if (objective !== undefined && !scoreboard.objectives.get(objective))
        return unknownObjective(objective);
      if (getString(scoreboard.displays, slot) === objective)
        return new Failure(`Nothing changed in the slot ${slot}`);
      scoreboard.setDisplay(slot, objective);
      return 0;
    },

  'scoreboard.objectives.modify':
    ({ objective, setting }, game) =>
    (source) => {
      const { objectives } = game.scoreboard;
      const found = objectives.get(objective);
      if (!found) return unknownObjective(objective);
      objectives.set(objective, withTags(found, savedSetting(setting, source, game)));
      return 0;
    },

  'scoreboard.players.display.name': (args, game) =>
    forHolders(args, game, (names, source) => {
      const shown = args.name && storedText(args.name, source, game);
      for (const name of names) game.scoreboard.setDetail(name, args.objective, 'display', shown);
      return names.length;
    }),

  'scoreboard.players.display.numberformat': (args, game) =>
    forHolders(args, game, (names, source) => {
      const format = savedFormat(args.format, source, game);
      for (const name of names) game.scoreboard.setDetail(name, args.objective, 'format', format);
      return names.length;
    }),

  'scoreboard.players.enable': (args, game) =>
    forHolders(args, game, (names, _source, criterion) => {
      const { scoreboard } = game;
      if (criterion !== 'trigger') return NOT_A_TRIGGER;
      const locked = names.filter((name) => !scoreboard.isTriggerEnabled(name, args.objective));
      for (const name of locked) scoreboard.setTriggerEnabled(name, args.objective, true);
      return countOr(locked.length, new Failure('The trigger is already enabled'));
    }),

  trigger:
    ({ objective, change }, { scoreboard }) =>
    ({ executor }) => {
      if (!executor?.isPlayer) return new Failure('Only a player can use a trigger');
      const found = scoreboard.objectives.get(objective);
      const { holder } = executor;
      if (!found) return unknownObjective(objective);
      if (criterionOf(found) !== 'trigger') return NOT_A_TRIGGER;
      if (!scoreboard.isTriggerEnabled(holder, objective))
        return new Failure(`The trigger ${objective} is not enabled`);
      const score =
        (change.value + (change.mode === 'add' ? (scoreboard.scores.get(objective, holder) ?? 0) : 0)) | 0;
      scoreboard.setTriggerEnabled(holder, objective, false);
      scoreboard.scores.set(objective, holder, score);
      return score;
    },
};
