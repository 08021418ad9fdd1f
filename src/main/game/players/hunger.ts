// Food, and the health that it gives back.
import { tag } from '#shared/nbt/tag.ts';
import { heal, hurt } from '../entities/damage.ts';
import type { Entity } from '../entities/entity.ts';
import { effectLevel } from '../entities/living/effects.ts';
import { feed, FULL_STOMACH } from '../entities/living/food.ts';
import type { Game } from '../game.ts';
import { hasAbility } from './game-mode.ts';

const FED = 18;
const EXHAUSTION_PER_POINT = 4;
const MAX_EXHAUSTION = 40;
const EXHAUSTION_PER_HEALTH = 6;
const QUICK_TICKS = 10;
const SLOW_TICKS = 80;
const PEACEFUL_TICKS = 20;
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

/** Counts a tick, and returns whether that many have passed. */
function waited(player: Entity, ticks: number): boolean {
  const count = player.number('foodTickTimer') + 1;
  player.set('foodTickTimer', tag.int(count >= ticks ? 0 : count));
  return count >= ticks;
}

export function tickHunger({ entities, level: { difficulty }, rules, time }: Game, player: Entity): void {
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
