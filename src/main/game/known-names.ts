import type { WorldNames } from '#shared/mcfunction/names.ts';
import type { Game } from './game.ts';

const tagsOf =
  (registry: string) =>
  ({ packs }: Game): string[] =>
    packs
      .tags(registry)
      .ids()
      .map((id) => `#${id}`);

const NAMES: Record<WorldNames, (game: Game) => Iterable<string>> = {
  objective: ({ scoreboard }) => scoreboard.objectives.keys(),
  team: ({ scoreboard }) => scoreboard.teams.settings.keys(),
  score_holder: ({ scoreboard }) => scoreboard.scores.holders(),
  entity_tag: ({ entities }) => new Set(entities.index.all.list.flatMap(({ tags }) => tags)),
  player: ({ entities }) => entities.players().map(({ holder }) => holder),
  storage: ({ storage }) => storage.keys(),
  bossbar: ({ bossbars }) => bossbars.keys(),
  stopwatch: ({ stopwatches }) => stopwatches.keys(),
  dimension: ({ world }) => world.levels.map(({ id }) => id),
  datapack: ({ packs }) => packs.installed.list().map(({ name }) => JSON.stringify(name)),
  function: (game) => [...game.packs.ids('function'), ...tagsOf('function')(game)],
  advancement: ({ packs }) => packs.ids('advancement'),
  recipe: ({ packs }) => packs.ids('recipe'),
  predicate: ({ packs }) => packs.ids('predicate'),
  loot_table: ({ packs }) => packs.ids('loot_table'),
  item_modifier: ({ packs }) => packs.ids('item_modifier'),
  structure: ({ packs }) => packs.ids('structure'),
  dialog: ({ packs }) => packs.ids('dialog'),
  block_tag: tagsOf('block'),
  item_tag: tagsOf('item'),
  entity_type_tag: tagsOf('entity_type'),
};

/** For completing a command as it is typed. */
export function knownNames(kind: WorldNames, game: Game): Iterable<string> {
  return NAMES[kind](game);
}
