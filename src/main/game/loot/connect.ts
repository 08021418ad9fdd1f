import type { Game } from '../game.ts';
import { Failure } from '../runtime/outcome.ts';
import { contextOf } from './context.ts';
import { blockDrops } from './drops.ts';
import { lootOf } from './library.ts';
import { unpackBlock, unpackVehicle } from './unpacking.ts';

/** Gives selectors their `predicate=`, broken blocks their drops, and containers their loot. */
export function connectLoot(game: Game): void {
  const { lookups, world } = game.entities;
  lookups.blockDrops = ({ dimension, pos }, explosionRadius) =>
    blockDrops(game, world.levels[dimension], pos, { explosionRadius });
  lookups.unpackLoot = (ref) => unpackBlock(game, ref, 'machine');
  lookups.unpackCargo = (vehicle) => unpackVehicle(game, vehicle, 'machine');
  // A hopper may be asleep beside a container whose table has just arrived.
  game.packs.changed.add(() => world.mechanics.tickingBlockEntities.wakeAll());
  lookups.predicate = (id) => {
    const holds = lootOf(game).predicates.get(id);
    return holds instanceof Failure ? undefined : (entity) => holds(contextOf(entity));
  };
}
