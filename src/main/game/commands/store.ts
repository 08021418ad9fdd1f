// `execute store`: the target is found where the subcommand stands, and written when the branch has an outcome.
import { toInt, toLong } from '#shared/java-numbers.ts';
import type { Subcommand } from '#shared/mcfunction/command.ts';
import type { StoreTarget } from '#shared/mcfunction/forms/execute.ts';
import { tag, withTags, type Tag } from '#shared/nbt/tag.ts';
import type { Game } from '../game.ts';
import type { Modifier, Resolver } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import { joinListeners } from '../runtime/source.ts';
import { BOSSBAR_KEYS, unknownBossbar } from './bossbars.ts';
import { linkDataHolder } from './data-holders.ts';
import { editData } from './data.ts';
import { linkScores } from './score-holders.ts';

const NUMBER_TAGS = {
  byte: (value) => tag.byte((toInt(value) << 24) >> 24),
  short: (value) => tag.short((toInt(value) << 16) >> 16),
  int: (value) => tag.int(toInt(value)),
  long: (value) => tag.long(toLong(value)),
  float: tag.float,
  double: tag.double,
} satisfies Record<string, (value: number) => Tag>;

export function linkStore({ value, target }: Subcommand & { kind: 'store' }, game: Game): Modifier {
  const writerFor = linkWriter(target, game);
  return (source) => {
    const write = writerFor(source);
    if (write instanceof Failure) return write;
    const accept = (success: boolean, result: number): void =>
      write(value === 'result' ? result : Number(success));
    return { ...source, listener: joinListeners(source.listener, { accept, next: undefined }) };
  };
}

function linkWriter(target: StoreTarget, game: Game): Resolver<(value: number) => void> {
  if (target.kind === 'score') {
    const scores = linkScores(target.holders, target.objective, game, 'write');
    return (source) => {
      const cells = scores(source);
      if (cells instanceof Failure) return cells;
      return (value) => {
        // The command may have removed the objective.
        if (game.scoreboard.objectives.get(target.objective)) for (const cell of cells) cell.set(value);
      };
    };
  }
  if (target.kind === 'bossbar') {
    const { bossbars } = game;
    const write = (value: number): void => {
      const bar = bossbars.get(target.id);
      if (bar) bossbars.set(target.id, withTags(bar, { [BOSSBAR_KEYS[target.field]]: tag.int(value) }));
    };
    return () => (bossbars.get(target.id) ? write : unknownBossbar(target.id));
  }
  const { path, type, scale } = target;
  const find = linkDataHolder(target.target, path, game);
  return (source) => {
    const holder = find(source);
    if (holder instanceof Failure) return holder;
    return (value) =>
      void editData(holder, path, game, (edit, data) => edit.set(data, NUMBER_TAGS[type](value * scale)));
  };
}
