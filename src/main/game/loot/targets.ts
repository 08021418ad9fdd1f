import type { Entity } from '../entities/entity.ts';
import { enchantmentsOf } from '../items/enchantments.ts';
import { heldBy } from '../items/slots.ts';
import type { LootContext } from './context.ts';
import type { PackNode } from './node.ts';

type Target = (context: LootContext) => Entity | undefined;

const self: Target = ({ executor }) => executor;
const attacker: Target = ({ damage }) => damage?.attacker;
const direct: Target = ({ damage }) => damage?.direct;
export const attackingPlayer: Target = ({ damage }) =>
  damage?.attacker?.isPlayer ? damage.attacker : undefined;

/** Before 1.21 an attacker was a killer. */
const TARGETS: Record<string, Target> = {
  this: self,
  attacker,
  killer: attacker,
  attacking_entity: attacker,
  direct_attacker: direct,
  direct_killer: direct,
  attacking_player: attackingPlayer,
  killer_player: attackingPlayer,
  last_damage_player: attackingPlayer,
  target_entity: self,
  interacting_entity: () => undefined,
};

/** The entity of the context that a file names. */
export const linkTarget = (node: PackNode): Target => node.choose(TARGETS, 'entity');

/** The level of an enchantment on the attacker's weapon. By default, of Looting. */
export function linkLooting(node: PackNode): (context: LootContext) => number {
  const id = node.get('enchantment')?.id ?? 'minecraft:looting';
  return (context) => enchantmentsOf(heldBy(attacker(context))).get(id) ?? 0;
}
