// The entities' phase of a tick: first what moves, and then what expires, dies, heals or is seated.
import type { StepRecord } from '../../engine/history/kinds/steps.ts';
import { NO_CAUSE } from '../../engine/history/records.ts';
import type { TickPhase } from '../../engine/ticking/phases.ts';
import { heal, hurt } from './damage.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { blockOf } from './hitbox.ts';
import { actsNow, effectName, effectsOf, endSpentEffects } from './living/effects.ts';
import { feed } from './living/food.ts';
import { isUndead } from './living/traits.ts';
import { prepareMovers, runMovers } from './movement/phase.ts';
import type { Member } from './movement/roster.ts';
import { planTurn, ticksUntilGone } from './next-turn.ts';
import { seatPassengers } from './riding.ts';
import { inOrder } from './table/entity-set.ts';

const MAGIC = { type: 'minecraft:magic' };

type Act = (entities: Entities, entity: Entity, amplifier: number) => void;

const instant =
  (heals: boolean): Act =>
  (entities, entity, amplifier) => {
    if (heals !== isUndead(entity)) heal(entity, Math.max(4 << amplifier, 0));
    else hurt(entities, entity, MAGIC, Math.max(6 << amplifier, 0));
  };

const saturate: Act = (_entities, entity, amplifier) => {
  if (entity.isPlayer) feed(entity, amplifier + 1, 2 * (amplifier + 1));
};

const ACTS = new Map<string, Act>([
  ['regeneration', (_entities, entity) => heal(entity, 1)],
  ['poison', (entities, entity) => entity.number('Health') > 1 && hurt(entities, entity, MAGIC, 1)],
  ['wither', (entities, entity) => hurt(entities, entity, { type: 'minecraft:wither' }, 1)],
  ['instant_health', instant(true)],
  ['instant_damage', instant(false)],
  ['saturation', saturate],
]);

function takeTurn(entities: Entities, entity: Entity): void {
  const { type } = entity;
  if (type.living) {
    entity.setHealth(entity.number('Health'));
    for (const effect of effectsOf(entity))
      if (actsNow(effect, entities.table.clock))
        ACTS.get(effectName(effect))?.(entities, entity, effect.amplifier);
    endSpentEffects(entity);
  }
  const ticksLeft = entity.alive ? type.ticksLeft?.(entity, type.version) : ticksUntilGone(entity);
  if (ticksLeft !== undefined && ticksLeft <= 0) return entities.remove(entity);
  seatPassengers(entity);
  planTurn(entity, entities.table);
}

export function entityPhase(entities: Entities): TickPhase {
  const { table, world } = entities;
  const dueBy = (tick: number): Entity[] => {
    const due: Entity[] = [];
    for (const [when, group] of table.recorded.byDueTick.entries())
      if (when <= tick) for (const entity of group.list) due.push(entity);
    return due.sort(inOrder);
  };
  let isPreparing = false;
  const prepare = (): readonly Member[] => {
    isPreparing = true;
    try {
      return prepareMovers(entities);
    } finally {
      isPreparing = false;
    }
  };
  const queuedFor = (tick: number, last: StepRecord | undefined): Entity[] => {
    const isPast = last?.tick === tick && (last.step === 'entity' || last.step === 'blockEntity');
    const moving = tick <= world.tick + 1 && !isPast ? entities.roster.moving : [];
    return [...new Set([...moving, ...dueBy(tick).filter(({ state }) => state.due === tick)])];
  };
  const phase: TickPhase = {
    run() {
      runMovers(entities, prepare());
      if (table.recorded.byDueTick.size === 0) return;
      for (const entity of dueBy(world.tick)) {
        if (entity.removed) continue;
        world.journal.beginStep('entity', NO_CAUSE, entity.level.index, ...blockOf(entity), entity.id);
        takeTurn(entities, entity);
      }
    },
    // An overdue entity gets a turn in every tick, which seldom changes anything, so it does not count.
    nextDue: () =>
      Iterator.from(table.recorded.byDueTick.keys()).reduce(
        (least, due) => (due > world.tick ? Math.min(least, due) : least),
        entities.roster.moving.length > 0 ? world.tick + 1 : Infinity,
      ),
    queued: (tick, last) =>
      queuedFor(tick, last).map((entity) => ({
        step: 'entity',
        dimension: entity.level.index,
        pos: blockOf(entity),
        target: entity.type.id,
        cause: NO_CAUSE,
      })),
  };
  table.awaitsTurn = () => isPreparing || world.phases.isAhead(phase);
  return phase;
}
