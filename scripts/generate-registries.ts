// Condenses minecraft-data's lists of ids, for the grammar of commands to check against.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { dataVersionOf, gameVersions } from '../src/shared/blocks/versions.ts';
import type { RegistryName } from '../src/shared/registries/registries.ts';
import { ADDED_ITEMS, LAST_IN_MINECRAFT_DATA, NEWEST_RELEASE } from './newest-blocks.ts';

type Data = minecraftData.IndexedData;

/** minecraft-data files the first two under 1.21.1, and lacks the last. */
const STAND_INS: Partial<Record<string, string>> = {
  '1.21.2': '1.21.3',
  '1.21.7': '1.21.8',
  [NEWEST_RELEASE]: LAST_IN_MINECRAFT_DATA,
};

const dataOf = (release: string): Data => minecraftData(STAND_INS[release] ?? release);
const namesOf = (entries: readonly { name: string }[]): string[] => entries.map(({ name }) => name);
const snakeCase = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();

function components(data: Data): string[] {
  const { types } = data.protocol as { types: { SlotComponentType?: [string, { mappings: object }] } };
  const sent = Object.values(types.SlotComponentType?.[1].mappings ?? {}) as string[];
  return sent.filter(
    (id) => !['creative_slot_lock', 'map_post_processing', 'additional_trade_cost'].includes(id),
  );
}

/** A release that has no list is given that of the latest one before it. */
function sounds(version: number): string[] {
  const lists = releases
    .filter((release) => dataVersionOf(release) <= Math.max(version, dataVersionOf('1.13.2')))
    .map((release) => (dataOf(release) as { soundsArray?: { name: string }[] }).soundsArray);
  return namesOf(lists.findLast(Boolean) ?? []);
}

const LISTS: Record<RegistryName, (data: Data, dataVersion: number) => string[]> = {
  item: (data) => ['air', ...namesOf(data.itemsArray)],
  // The list for 1.13 is garbled.
  entity_type: (data, version) =>
    namesOf((version < dataVersionOf('1.14') ? dataOf('1.14') : data).entitiesArray),
  effect: (data) =>
    namesOf(data.effectsArray).map((name) => (name === 'BadLuck' ? 'unluck' : snakeCase(name))),
  attribute: (data, version) =>
    version < dataVersionOf('1.16') ? [] : data.attributesArray.map(({ resource }) => resource),
  enchantment: (data) => namesOf(data.enchantmentsArray),
  particle: (data) => namesOf(data.particlesArray),
  sound: (_data, version) => sounds(version),
  component: components,
  // From 1.21.11, `name~{}` tests that a stack has a component.
  item_predicate: (data, version) => (version >= dataVersionOf('1.21.11') ? components(data) : []),
  statistic: (data) =>
    Object.keys(data.language).flatMap(
      (key) => /^stat\.minecraft\.(?!\w+_fished|ring_bell)(.+)/.exec(key)?.[1] ?? [],
    ),
  biome: (data) => namesOf(data.biomesArray),
};

/** Ids that minecraft-data lacks or misdates, with the first release that has them and the first that does not. */
const CORRECTIONS: [registry: RegistryName, ids: string, since: string, until?: string][] = [
  ['item', ADDED_ITEMS.join(' '), NEWEST_RELEASE],
  ['entity_type', 'cat fox panda pillager ravager trader_llama wandering_trader', '1.14'],
  ['enchantment', 'multishot piercing quick_charge', '1.14'],
  ['enchantment', 'soul_speed', '1.16'],
  ['statistic', 'clean_shulker_box damage_absorbed damage_blocked_by_shield damage_resisted', '1.13.1'],
  ['statistic', 'damage_dealt_absorbed damage_dealt_resisted', '1.13.1'],
  ['attribute', 'horse.jump_strength', '1.16', '1.20.5'],
  ['attribute', 'generic.max_absorption', '1.20.2', '1.21.2'],
  ['attribute', 'generic.fall_damage_multiplier generic.gravity generic.jump_strength', '1.20.5', '1.21.2'],
  ['attribute', 'generic.safe_fall_distance generic.scale generic.step_height', '1.20.5', '1.21.2'],
  ['attribute', 'player.block_break_speed player.block_interaction_range', '1.20.5', '1.21.2'],
  ['attribute', 'player.entity_interaction_range', '1.20.5', '1.21.2'],
  ['item_predicate', 'attribute_modifiers bundle_contents container custom_data damage trim', '1.20.5'],
  ['item_predicate', 'enchantments firework_explosion fireworks potion_contents', '1.20.5'],
  ['item_predicate', 'stored_enchantments writable_book_content written_book_content', '1.20.5'],
  ['item_predicate', 'jukebox_playable', '1.21'],
];

function idsOf(registry: RegistryName, release: string): Set<string> {
  const version = dataVersionOf(release);
  const ids = new Set(LISTS[registry](dataOf(release), version).map((id) => id.replace('minecraft:', '')));
  for (const [, names, since, until] of CORRECTIONS.filter(([name]) => name === registry)) {
    const exists = version >= dataVersionOf(since) && (!until || version < dataVersionOf(until));
    for (const id of names.split(' ')) ids[exists ? 'add' : 'delete'](id);
  }
  return ids;
}

const releases = gameVersions()
  .filter(
    (release) =>
      dataVersionOf(release) <= dataVersionOf(LAST_IN_MINECRAFT_DATA) || release === NEWEST_RELEASE,
  )
  .reverse();

/** The ids, by the span of DataVersions that has them. */
function spansOf(registry: RegistryName): Record<string, string> {
  const spans: Record<string, string[]> = {};
  const open = new Map<string, number>();
  for (const release of releases) {
    const [version, ids] = [dataVersionOf(release), idsOf(registry, release)];
    for (const id of ids) if (!open.has(id)) open.set(id, version);
    for (const [id, since] of open) {
      if (ids.has(id)) continue;
      (spans[`${since}-${version}`] ??= []).push(id);
      open.delete(id);
    }
  }
  for (const [id, since] of open) (spans[`${since}-`] ??= []).push(id);
  return Object.fromEntries(
    Object.keys(spans)
      .sort()
      .map((span) => [span, spans[span].sort().join(' ')]),
  );
}

const tables = Object.fromEntries(Object.keys(LISTS).map((name) => [name, spansOf(name as RegistryName)]));
writeFileSync(
  new URL('../src/shared/registries/ids.generated.json', import.meta.url),
  `${JSON.stringify(tables, null, 2)}\n`,
);
