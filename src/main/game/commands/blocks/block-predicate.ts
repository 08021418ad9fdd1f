import type { StateId } from '#shared/blocks/states.ts';
import type { BlockPredicate } from '#shared/mcfunction/arguments/block.ts';
import type { IdOrTag } from '#shared/mcfunction/arguments/ids.ts';
import { containsTags } from '../../../engine/edits/tags.ts';
import type { Level } from '../../../engine/world/level.ts';
import { savedBlockEntity } from '../../blocks/saved-data.ts';
import type { Game } from '../../game.ts';
import { Failure, LoggedFailure } from '../../runtime/outcome.ts';

export type BlockFilter = (level: Level, x: number, y: number, z: number) => boolean;

export function membersOf(
  registry: string,
  { id, isTag }: IdOrTag,
  { packs }: Game,
): ReadonlySet<string> | Failure {
  if (!isTag) return new Set([id]);
  return packs.tag(registry, id) ?? new LoggedFailure('error', `Unknown ${registry} tag #${id}`);
}

export function linkBlockPredicate(predicate: BlockPredicate, game: Game): BlockFilter | Failure {
  const names = membersOf('block', predicate, game);
  if (names instanceof Failure) return names;
  const { nbt } = predicate;
  const wanted = Object.entries(predicate.properties);
  const verdicts = new Map<StateId, boolean>();

  const fits = (state: StateId): boolean => {
    let verdict = verdicts.get(state);
    if (verdict === undefined) {
      const { name, properties } = game.world.mechanics.behaviours.block(state);
      verdict = names.has(name) && wanted.every(([key, value]) => properties[key] === value);
      verdicts.set(state, verdict);
    }
    return verdict;
  };

  return (level, x, y, z) => {
    if (!fits(level.get(x, y, z))) return false;
    const saved = nbt && savedBlockEntity(level, [x, y, z]);
    return !nbt || (saved !== undefined && containsTags(saved, nbt));
  };
}
