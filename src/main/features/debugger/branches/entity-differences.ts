import type { Difference } from '#shared/api/debugging/branches.ts';
import { mapPos } from '#shared/editing/region.ts';
import { samePos } from '#shared/geometry.ts';
import { compoundsEqual, getString, type Compound } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { positionOf } from '../../../engine/world/entities.ts';
import type { World, WorldChanges } from '../../../engine/world/world.ts';
import { ENTITY_TABLES } from '../../../game/entities/table/entity-rows.ts';

interface Sighting {
  readonly dimension: string;
  readonly nbt: Compound;
}

function find({ levels }: World, id: string): Sighting | undefined {
  for (const level of levels) {
    const nbt = level.entities.get(id);
    if (nbt) return { dimension: level.id, nbt };
  }
  return undefined;
}

/** Notes how the entities that were written now stand. What it returns gives how they have changed since. */
export function watchEntities(world: World, written: WorldChanges): () => Difference[] {
  const ids = new Set(ENTITY_TABLES.flatMap((name) => written.rows.get(name) ?? []).map(String));
  const before = [...ids].sort().map((id) => ({ id, was: find(world, id) }));
  return () => before.flatMap(({ id, was }) => differenceOf(id, was, find(world, id)) ?? []);
}

function differenceOf(
  id: string,
  was: Sighting | undefined,
  now: Sighting | undefined,
): Difference | undefined {
  const shown = now ?? was;
  if (!shown || (was?.dimension === now?.dimension && compoundsEqual(was?.nbt, now?.nbt))) return undefined;
  const [from, to] = [was, now].map((each) => getString(each?.nbt, 'id') ?? '');
  const pos = positionOf(shown.nbt);
  const stayed = was?.dimension === shown.dimension && samePos(positionOf(was.nbt), pos);
  const kind = !was ? 'added' : !now ? 'removed' : stayed ? 'data' : 'changed';
  const words = { added: 'added', removed: 'removed', changed: 'moved', data: 'other data' }[kind];
  const text = `${short(to || from)} ${id}: ${words}`;
  return { dimension: shown.dimension, pos: mapPos(pos, Math.floor), kind, from, to, text, entity: id };
}
