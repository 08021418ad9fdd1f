import { damageIs, type DamageTag } from '../../entities/living/traits.ts';
import type { DamageSource } from '../../entities/lookups.ts';
import type { PackNode } from '../node.ts';
import { about, every, isFlag, linkTests, until, type Test, type TestTable } from './combinators.ts';
import { linkEntityPredicate } from './entity.ts';

/** The flags that came before damage types had tags, and the types that set those with no such tag. */
const OLD_FLAGS: readonly DamageTag[] = [
  'is_projectile',
  'is_explosion',
  'is_fire',
  'bypasses_armor',
  'bypasses_invulnerability',
];
const OLD_TYPES = {
  is_magic: /:(magic|indirect_magic|thorns)$/,
  is_lightning: /:lightning_bolt$/,
  bypasses_magic: /:starve$/,
};

function hasTag(node: PackNode): Test<DamageSource> {
  const members = node.need('id').members('damage_type', true);
  return isFlag(({ type }: DamageSource) => members.has(type))(node.need('expected'));
}

const hasOldFlag =
  (name: DamageTag) =>
  (node: PackNode): Test<DamageSource> =>
    isFlag((source: DamageSource) => damageIs(source, name, node.scope.game.entities.lookups))(node);

const SOURCE: TestTable<DamageSource> = {
  ...Object.fromEntries(OLD_FLAGS.map((name) => [name, until('1.19.4', hasOldFlag(name))])),
  ...Object.fromEntries(
    Object.entries(OLD_TYPES).map(([name, types]) => [
      name,
      until(
        '1.19.4',
        isFlag(({ type }: DamageSource) => types.test(type)),
      ),
    ]),
  ),
  tags: ({ list }) => every(list.map(hasTag)),
  is_direct: isFlag(({ direct, attacker }) => direct === attacker),
  direct_entity: about(({ direct }) => direct, linkEntityPredicate),
  source_entity: about(({ attacker }) => attacker, linkEntityPredicate),
};

export function linkDamageSource(node: PackNode): Test<DamageSource> {
  return linkTests(node, SOURCE);
}
