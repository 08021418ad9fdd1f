// How much of a blow gets through armour, Resistance and enchantments. The game works in floats.
import { clamp } from '#shared/clamp.ts';
import { enchantmentsOf } from '../../items/enchantments.ts';
import { readStack } from '../../items/stack.ts';
import type { Entity } from '../entity.ts';
import { effectLevel } from './effects.ts';
import { equipmentOf } from './equipment.ts';
import type { DamageTag } from './traits.ts';

const f = Math.fround;

/** Points take off a 25th each, up to this many. */
const MAX_POINTS = 20;

/** Each enchantment's points for a level, and the damage that it counts against. */
const PROTECTIONS = new Map<string, [points: number, against?: DamageTag]>([
  ['minecraft:protection', [1]],
  ['minecraft:fire_protection', [2, 'is_fire']],
  ['minecraft:blast_protection', [2, 'is_explosion']],
  ['minecraft:projectile_protection', [2, 'is_projectile']],
  ['minecraft:feather_falling', [3, 'is_fall']],
]);

const lessened = (amount: number, points: number): number => f(amount * f(1 - f(points / 25)));

export function afterProtection(entity: Entity, amount: number, is: (name: DamageTag) => boolean): number {
  if (!is('bypasses_armor')) {
    const armour = Math.floor(entity.attribute('armor'));
    const pierced = f(amount / f(2 + entity.attribute('armor_toughness') / 4));
    amount = lessened(amount, clamp(f(armour - pierced), f(armour * f(0.2)), MAX_POINTS));
  }
  if (is('bypasses_effects')) return amount;
  const resistance = is('bypasses_resistance') ? 0 : effectLevel(entity, 'resistance');
  if (resistance > 0) amount = Math.max(f(f(amount * (25 - 5 * resistance)) / 25), 0);
  if (is('bypasses_enchantments') || is('bypasses_invulnerability')) return amount;

  let points = 0;
  for (const [slot, stack] of equipmentOf(entity)) {
    for (const [id, level] of slot.endsWith('hand') ? [] : enchantmentsOf(readStack(stack))) {
      const [perLevel = 0, against] = PROTECTIONS.get(id) ?? [];
      if (!against || is(against)) points += perLevel * level;
    }
  }
  return lessened(amount, clamp(points, 0, MAX_POINTS));
}
