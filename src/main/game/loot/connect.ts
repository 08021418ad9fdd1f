import type { Game } from '../game.ts';
import { Failure } from '../runtime/outcome.ts';
import { contextOf } from './context.ts';
import { lootOf } from './library.ts';

/** Gives selectors their `predicate=`. */
export function connectLoot(game: Game): void {
  game.entities.lookups.predicate = (id) => {
    const holds = lootOf(game).predicates.get(id);
    return holds instanceof Failure ? undefined : (entity) => holds(contextOf(entity));
  };
}
