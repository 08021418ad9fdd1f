// What passes between a block entity and its item, as one is broken or the other placed.
import { withNamespace } from '#shared/blocks/states.ts';
import {
  asCompound,
  compound,
  compoundTag,
  EMPTY_COMPOUND,
  getCompound,
  getCompounds,
  getNumber,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { componentOf, containerComponent, oldTagOf } from './components.ts';
import type { Stack } from './stack.ts';

/** The components that a block entity keeps under keys of its own. */
const OWN_KEYS = Object.entries({
  custom_name: 'CustomName',
  lock: 'lock',
  banner_patterns: 'patterns',
  profile: 'profile',
  note_block_sound: 'note_block_sound',
  pot_decorations: 'sherds',
  bees: 'bees',
}).map(([name, key]) => ({ id: withNamespace(name), key }));

const [CONTAINER, LOOT, DATA, STATE] = [
  'container',
  'container_loot',
  'block_entity_data',
  'block_state',
].map(withNamespace);
const USED_IN_PLACING = new Set([CONTAINER, LOOT, DATA, STATE, ...OWN_KEYS.map(({ id }) => id)]);

export function componentsOfBlock(data: Compound): Compound {
  const items = getCompounds(data, 'Items');
  const table = data.get('LootTable');
  return withTags(getCompound(data, 'components') ?? EMPTY_COMPOUND, {
    ...Object.fromEntries(OWN_KEYS.map(({ id, key }) => [id, data.get(key)])),
    [CONTAINER]: items.length > 0 ? containerComponent(items) : undefined,
    [LOOT]: table && compoundTag({ loot_table: table, seed: data.get('LootTableSeed') }),
  });
}

function itemsIn(components: Compound): Tag | undefined {
  const items = getCompounds(components, CONTAINER).flatMap((entry) => {
    const item = getCompound(entry, 'item');
    return item ? tag.compound(withTags(item, { Slot: tag.byte(getNumber(entry, 'slot') ?? 0) })) : [];
  });
  return items.length > 0 ? tag.list(items) : undefined;
}

/** The data that a stack gives the block entity that it is placed as. It has no `id`. */
export function blockDataOf(stack: Stack): Compound {
  const old = oldTagOf(stack);
  const components = getCompound(stack.nbt, 'components') ?? EMPTY_COMPOUND;
  const loot = getCompound(components, LOOT);
  const others = new Map([...components].filter(([id]) => !USED_IN_PLACING.has(id) && !id.startsWith('!')));
  const own = compound({
    ...Object.fromEntries(OWN_KEYS.map(({ id, key }) => [key, components.get(id)])),
    Items: itemsIn(components),
    LootTable: loot?.get('loot_table'),
    LootTableSeed: loot?.get('seed'),
    components: others.size > 0 ? tag.compound(others) : undefined,
  });
  const oldOwn = compound({
    CustomName: getCompound(old, 'display')?.get('Name'),
    SkullOwner: old.get('SkullOwner'),
  });
  const given = getCompound(components, DATA) ?? getCompound(old, 'BlockEntityTag') ?? EMPTY_COMPOUND;
  return withTags(new Map([...given, ...own, ...oldOwn]), { id: undefined });
}

/** The properties that a stack gives its block, whether or not the block has them. */
export function blockPropertiesOf(stack: Stack): [name: string, value: string][] {
  const given = asCompound(componentOf(stack, STATE)) ?? getCompound(oldTagOf(stack), 'BlockStateTag');
  return [...(given ?? [])].map(([name, { value }]) => [name, String(value)]);
}
