// Food, and the health that it gives back.
import { tag } from '#shared/nbt/tag.ts';
import { heal, hurt } from '../entities/damage.ts';
import type { Entity } from '../entities/entity.ts';
import { effectLevel } from '../entities/living/effects.ts';
import type { Game } from '../game.ts';
import { hasAbility } from './game-mode.ts';

export const FULL_STOMACH = 20;
const [FED, EXHAUSTION_PER_POINT, MAX_EXHAUSTION, EXHAUSTION_PER_HEALTH] = [18, 4, 40, 6];
const [QUICK_TICKS, SLOW_TICKS, PEACEFUL_TICKS] = [10, 80, 20];
const HUNGER_PER_LEVEL = 0.005;
/** Starving takes no health below this. */
const STARVES_TO = { peaceful: 10, easy: 10, normal: 1, hard: 0 };

export function exhaust(player: Entity, amount: number): void {
  if (amount === 0 || hasAbility(player, 'invulnerable')) return;
  player.set(
    'foodExhaustionLevel',
    tag.float(Math.min(player.number('foodExhaustionLevel') + amount, MAX_EXHAUSTION)),
  );
}

export function feed(player: Entity, nutrition: number, saturation: number): void {
  const food = Math.min(player.number('foodLevel') + nutrition, FULL_STOMACH);
  player.set('foodLevel', tag.int(Math.max(food, 0)));
  player.set(
    'foodSaturationLevel',
    tag.float(Math.max(Math.min(player.number('foodSaturationLevel') + saturation, food), 0)),
  );
}

/** Counts a tick, and returns whether that many have passed. */
function waited(player: Entity, ticks: number): boolean {
  const count = player.number('foodTickTimer') + 1;
  player.set('foodTickTimer', tag.int(count >= ticks ? 0 : count));
  return count >= ticks;
}

export function digest({ entities, level: { difficulty }, rules, time }: Game, player: Entity): void {
  exhaust(player, HUNGER_PER_LEVEL * effectLevel(player, 'hunger'));
  if (player.number('foodExhaustionLevel') > EXHAUSTION_PER_POINT) {
    player.set('foodExhaustionLevel', tag.float(player.number('foodExhaustionLevel') - EXHAUSTION_PER_POINT));
    if (player.number('foodSaturationLevel') > 0) feed(player, 0, -1);
    else if (difficulty !== 'peaceful') feed(player, -1, 0);
  }
  const regenerates = rules.isOn('natural_health_regeneration');
  if (regenerates && difficulty === 'peaceful' && time.elapsed % PEACEFUL_TICKS === 0) {
    heal(player, 1);
    feed(player, 2, 0);
  }
  const [food, saturation, health] = ['foodLevel', 'foodSaturationLevel', 'Health'].map((key) =>
    player.number(key),
  );
  if (regenerates && food >= FED && health < player.attribute('max_health')) {
    const isQuick = food >= FULL_STOMACH && saturation > 0;
    const spent = Math.min(isQuick ? saturation : Infinity, EXHAUSTION_PER_HEALTH);
    if (!waited(player, isQuick ? QUICK_TICKS : SLOW_TICKS)) return;
    heal(player, spent / EXHAUSTION_PER_HEALTH);
    exhaust(player, spent);
  } else if (food > 0) player.set('foodTickTimer', tag.int(0));
  else if (waited(player, SLOW_TICKS) && health > STARVES_TO[difficulty])
    hurt(entities, player, { type: 'minecraft:starve' }, 1);
}
