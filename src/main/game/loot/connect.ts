import type { Game } from '../game.ts';
import { Failure } from '../runtime/outcome.ts';
import { contextOf } from './context.ts';
import { blockDrops, unpackLoot } from './drops.ts';
import { lootOf } from './library.ts';

/** Gives selectors their `predicate=`, and broken blocks their drops. */
export function connectLoot(game: Game): void {
  const { lookups, world } = game.entities;
  lookups.blockDrops = ({ dimension, pos }, explosionRadius) =>
    blockDrops(game, world.levels[dimension], pos, { explosionRadius });
  lookups.unpackLoot = (ref) => unpackLoot(game, world.levels[ref.dimension], ref);
  lookups.predicate = (id) => {
    const holds = lootOf(game).predicates.get(id);
    return holds instanceof Failure ? undefined : (entity) => holds(contextOf(entity));
  };
}
