// How blocks make entities.
import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import { Failure } from '../runtime/outcome.ts';
import { entitiesOf } from './entities.ts';
import type { Entity } from './entity.ts';
import { summon } from './summon.ts';

/** `ref` is the block that makes it. Past the limit on entities it logs an error, and gives undefined. */
export function spawnFrom(ref: BlockRef, type: string, pos: Pos, nbt?: Compound): Entity | undefined {
  const entities = entitiesOf(ref);
  const entity = summon(entities, type, entities.world.levels[ref.dimension], pos, nbt);
  if (!(entity instanceof Failure)) return entity;
  entities.lookups.report(entity);
  return undefined;
}
