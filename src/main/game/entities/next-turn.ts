// An entity takes a turn only in a tick in which something happens to it, so one that merely waits writes no record.
import type { Entity } from './entity.ts';
import { ticksUntilEffectsAct } from './living/effects.ts';
import type { EntityTable } from './table/entity-table.ts';

export function planTurn(entity: Entity, table: EntityTable): void {
  const { type } = entity;
  let ticks = type.ticksLeft?.(entity, type.version) ?? Infinity;
  if (type.living) ticks = entity.alive ? ticksUntilEffectsAct(entity, table.clock) : ticksUntilGone(entity);
  const due = table.clock + Math.max(ticks, 1);
  if (due !== entity.state.due) table.writeState(entity, { due });
}

const DYING_TICKS = 20;

/** A dead player stays until it respawns. */
export function ticksUntilGone(entity: Entity): number {
  return entity.isPlayer ? Infinity : DYING_TICKS - entity.number('DeathTime');
}
