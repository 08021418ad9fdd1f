import { withNamespace } from '#shared/blocks/states.ts';
import { getString, type Compound } from '#shared/nbt/tag.ts';
import { hasExactTables, registryOf, type RegistryName } from '#shared/registries/registries.ts';
import { VERSION } from '../versions.ts';
import { draftOf, within, words, type Draft } from './draft.ts';
import { partsOf } from './parts.ts';
import type { DataKind } from './rule.ts';

type Find = (data: Draft) => string[];

/** The text under a key of the compounds at some paths. */
const under =
  (paths: string, key: string): Find =>
  (data) =>
    words(paths).flatMap((path) => within(data, path).flatMap((each) => getString(each, key) ?? []));

const ownId: Find = (data) => [getString(data, 'id') ?? []].flat();

const enchanted: Find = (data) =>
  ['minecraft:enchantments', 'minecraft:stored_enchantments']
    .flatMap((key) => [key, `${key}.levels`].flatMap((path) => within(data, path)))
    .flatMap((levels) => [...levels].flatMap(([id, level]) => (level.type === 'int' ? id : [])));

/** Where each kind of data names what a version may lack, in any version's form. */
const NAMED: readonly (readonly [DataKind, RegistryName, Find])[] = [
  ['entity', 'entity_type', ownId],
  ['entity', 'attribute', under('Attributes', 'Name')],
  ['entity', 'attribute', under('attributes', 'id')],
  ['entity', 'effect', under('active_effects', 'id')],
  ['item', 'item', ownId],
  ['item', 'enchantment', under('tag.Enchantments tag.StoredEnchantments', 'id')],
  ['item', 'attribute', under('tag.AttributeModifiers', 'AttributeName')],
  ['components', 'enchantment', enchanted],
  [
    'components',
    'attribute',
    under('minecraft:attribute_modifiers minecraft:attribute_modifiers.modifiers', 'type'),
  ],
];

/** The game's own items, entities, enchantments, attributes and effects in it that a version does not have. */
export function missingIn(kind: DataKind, nbt: Compound, dataVersion: number): string[] {
  if (dataVersion < VERSION.firstNamedRelease || !hasExactTables(dataVersion)) return [];
  return partsOf({ kind, data: draftOf(nbt), impliedId: '' }).flatMap((part) =>
    NAMED.filter(([holder]) => holder === part.kind).flatMap(([, registry, find]) =>
      find(part.data)
        .map(withNamespace)
        .filter((id) => id.startsWith('minecraft:') && lacks(registryOf(registry, dataVersion).ids, id)),
    ),
  );
}

/** Before 1.16 there is no list of attributes to go by. */
function lacks(ids: readonly string[], id: string): boolean {
  return ids.length > 0 && !ids.includes(id);
}
