// An entity takes a turn only in a tick in which something happens to it, so one that merely waits writes no record.
import type { Entity } from './entity.ts';
import { ticksUntilEffectsAct } from './living/effects.ts';
import type { EntityTable } from './table/entity-table.ts';
import { DYING_TICKS } from './types/living.ts';

/** For a new entity, and at the end of each turn. */
export function planTurn(entity: Entity, table: EntityTable): void {
  const { type } = entity;
  let ticks = type.ticksLeft?.(entity, type.version) ?? Infinity;
  if (type.living) ticks = entity.alive ? ticksUntilEffectsAct(entity, table.clock) : ticksUntilGone(entity);
  const due = table.clock + Math.max(ticks, 1);
  // A turn that is overdue comes in every tick, with no need to write that anew.
  if (due !== Math.max(entity.state.due, table.clock + 1)) table.writeState(entity, { due });
}

/** A dead player stays until it respawns. */
export function ticksUntilGone(entity: Entity): number {
  return entity.isPlayer ? Infinity : DYING_TICKS - entity.number('DeathTime');
}
