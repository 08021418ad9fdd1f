// The parts of an entity predicate that only a player can meet.
import { withNamespace } from '#shared/blocks/states.ts';
import type { Entity } from '../../entities/entity.ts';
import { gameModeOf } from '../../players/game-mode.ts';
import { knownRecipes } from '../../players/recipe-book.ts';
import { every, inRange, isFlag, linkTests, unsimulated, type TestTable } from './combinators.ts';
import { ENTITY_FLAGS } from './entity-state.ts';

/** A stand-in presses no key but these two. */
const INPUT: TestTable<Entity> = {
  ...Object.fromEntries(
    ['forward', 'backward', 'left', 'right', 'jump'].map((key) => [key, isFlag(() => false)]),
  ),
  sneak: ENTITY_FLAGS.is_sneaking,
  sprint: ENTITY_FLAGS.is_sprinting,
};

export const PLAYER_TESTS: TestTable<Entity> = {
  gamemode({ list }) {
    const modes = list.map(({ string }) => string);
    return (player) => modes.includes(gameModeOf(player));
  },
  level: inRange((player) => player.number('XpLevel')),
  food: (node) =>
    linkTests<Entity>(node, {
      level: inRange((player) => player.number('foodLevel')),
      saturation: inRange((player) => player.number('foodSaturationLevel')),
    }),
  input: (node) => linkTests(node, INPUT),
  advancements: ({ entries, scope }) =>
    every(
      entries.map(([id, node]) => {
        const wanted = node.isObject
          ? new Map(node.entries.map(([name, { flag }]) => [name, flag]))
          : node.flag;
        return (player) =>
          scope.game.entities.lookups.advancement(withNamespace(id), wanted)?.(player) ?? false;
      }),
    ),
  recipes: ({ entries }) =>
    every(
      entries.map(
        ([id, { flag }]) =>
          (player) =>
            knownRecipes(player).includes(withNamespace(id)) === flag,
      ),
    ),
  stats: unsimulated("a player's statistics"),
};
