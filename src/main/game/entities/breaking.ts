// Blows from the world: fire, cacti and blasts. What they break leaves its remains.
import { namePattern } from '../blocks/family.ts';
import { newStack, type Stack } from '../items/stack.ts';
import { hurt } from './damage.ts';
import { Dice } from './dice.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { lightCart } from './explosions/fuses.ts';
import { blockOf } from './hitbox.ts';
import { stackIn } from './items/contents.ts';
import { dropStack } from './items/dropping.ts';
import type { DamageSource } from './lookups.ts';

const FIREPROOF_ITEMS = namePattern('netherite_* ancient_debris !*_template');
const IS_ITS_OWN_ITEM = /(minecart|_boat|_raft|item_frame|painting)$/;
const BREAKING_BLOW = 4;

function resists(item: Entity, { type }: DamageSource): boolean {
  const name = stackIn(item)?.name ?? '';
  if (type === 'minecraft:explosion') return name === 'nether_star';
  return type !== 'minecraft:cactus' && FIREPROOF_ITEMS.test(name);
}

function remainsOf(entity: Entity): (Stack | undefined)[] {
  const { id, hangs, living } = entity.type;
  if (living || !IS_ITS_OWN_ITEM.test(id)) return [];
  const own = newStack(/command_block|spawner/.test(id) ? 'minecart' : id);
  return hangs ? [own, stackIn(entity)] : [own];
}

export function dropFrom(entities: Entities, entity: Entity, stacks: readonly (Stack | undefined)[]): void {
  if (!entities.lookups.isOn('entity_drops')) return;
  const cell = entity.level.at(...blockOf(entity));
  for (const stack of stacks) if (stack) dropStack(cell, stack, entity.pos);
}

export function strike(entities: Entities, entity: Entity, source: DamageSource, damage: number): void {
  const { id, physics } = entity.type;
  if (physics === 'item' && resists(entity, source)) return;
  if (id === 'minecraft:tnt_minecart' && source.type !== 'minecraft:cactus') {
    if (damage < BREAKING_BLOW) return;
    const dice = new Dice(entities.world);
    return lightCart(entity, dice.below(20) + dice.below(20));
  }
  const remains = remainsOf(entity);
  if (hurt(entities, entity, source, damage) && entity.removed) dropFrom(entities, entity, remains);
}
