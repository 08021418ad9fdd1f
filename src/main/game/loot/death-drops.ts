// What a mob leaves when it dies: its loot, and by chance what it wears and holds.
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import { asCompound, asList, getNumber, numberOf } from '#shared/nbt/tag.ts';
import type { Entity } from '../entities/entity.ts';
import type { DamageSource } from '../entities/lookups.ts';
import { DROP_CHANCE } from '../entities/types/mobs.ts';
import type { Game } from '../game.ts';
import { durabilityOf, withDamage } from '../items/components.ts';
import { enchantmentsOf } from '../items/enchantments.ts';
import { entitySlot, heldBy } from '../items/slots.ts';
import { hasItems, type Stack } from '../items/stack.ts';
import { entityLoot } from './drops.ts';

/** Where each slot's chance was saved before 1.21.5. */
const OLD_CHANCES = {
  mainhand: ['HandDropChances', 0],
  offhand: ['HandDropChances', 1],
  feet: ['ArmorDropChances', 0],
  legs: ['ArmorDropChances', 1],
  chest: ['ArmorDropChances', 2],
  head: ['ArmorDropChances', 3],
  body: ['body_armor_drop_chance', undefined],
} as const;
type SlotName = keyof typeof OLD_CHANCES;

const LOOTING_BONUS = 0.01;

function dropChanceOf(mob: Entity, slot: SlotName): number {
  const [key, index] = OLD_CHANCES[slot];
  const old = index === undefined ? mob.get(key) : asList(mob.get(key)).at(index);
  return getNumber(asCompound(mob.get('drop_chances')), slot) ?? numberOf(old) ?? DROP_CHANCE;
}

function wornOut(stack: Stack, { world: { random }, version }: Game): Stack {
  const durability = durabilityOf(stack);
  if (durability === 0) return stack;
  const left = random.below(1 + random.below(Math.max(durability - 3, 1)));
  return withDamage(stack, durability - left, version);
}

/** With a chance above 1 a stack drops however the mob dies, and as it is. Any other needs a player's blow. */
function takeEquipment(game: Game, mob: Entity, killer: Entity | undefined): Stack[] {
  const looting = killer?.isPlayer ? (enchantmentsOf(heldBy(killer)).get('minecraft:looting') ?? 0) : 0;
  return (Object.keys(OLD_CHANCES) as SlotName[]).flatMap((name) => {
    const slot = entitySlot(mob, SLOT[name]);
    if (!slot?.stack || enchantmentsOf(slot.stack).has('minecraft:vanishing_curse')) return [];
    const { stack } = slot;
    const chance = dropChanceOf(mob, name);
    const isKept = chance > 1;
    if (chance === 0 || !(isKept || killer?.isPlayer)) return [];
    if (game.randomSequences.source().float() >= chance + looting * LOOTING_BONUS) return [];
    slot.put(undefined);
    return isKept ? stack : wornOut(stack, game);
  });
}

export function deathDrops(
  game: Game,
  mob: Entity,
  damage: DamageSource,
  killer: Entity | undefined,
): Stack[] {
  const isYoungAnimal = mob.type.category !== 'monster' && mob.number('Age') < 0;
  if (isYoungAnimal || !game.rules.isOn('mob_drops')) return [];
  return [...entityLoot(game, mob, damage).filter(hasItems), ...takeEquipment(game, mob, killer)];
}
