// Condenses minecraft-data's lists of ids, for the grammar of commands to check against.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { dataVersionOf, gameVersions, NEWEST_TABLE } from '../src/shared/blocks/versions.ts';
import type { RegistryName } from '../src/shared/registries/registries.ts';

type Data = minecraftData.IndexedData;

/** minecraft-data files 1.21.2 under the release before it, but it is like the one after. */
const dataOf = (release: string): Data => minecraftData(release === '1.21.2' ? '1.21.3' : release);
const namesOf = (entries: readonly { name: string }[]): string[] => entries.map(({ name }) => name);
const snakeCase = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();

function components(data: Data): string[] {
  const { types } = data.protocol as { types: { SlotComponentType?: [string, { mappings: object }] } };
  return Object.values(types.SlotComponentType?.[1].mappings ?? {}) as string[];
}

/** minecraft-data does not list these. */
const ITEM_PREDICATES = {
  '1.20.5':
    'attribute_modifiers bundle_contents container custom_data damage enchantments firework_explosion fireworks ' +
    'potion_contents stored_enchantments trim writable_book_content written_book_content',
  '1.21': 'jukebox_playable',
  '26.1': 'villager/variant',
};

const REGISTRIES: Record<RegistryName, (data: Data, dataVersion: number) => string[]> = {
  item: (data) => ['air', ...namesOf(data.itemsArray)],
  entity_type: (data) => namesOf(data.entitiesArray),
  effect: (data) =>
    namesOf(data.effectsArray).map((name) => (name === 'BadLuck' ? 'unluck' : snakeCase(name))),
  attribute: (data, version) =>
    (version === dataVersionOf('1.20.5') || version === dataVersionOf('1.20.6')
      ? dataOf('1.21')
      : data
    ).attributesArray.map(({ resource }) => resource),
  enchantment: (data) => namesOf(data.enchantmentsArray),
  particle: (data) => namesOf(data.particlesArray),
  component: components,
  // From 1.21.11, `name~{}` tests that a stack has any component.
  item_predicate: (data, version) => [
    ...Object.entries(ITEM_PREDICATES).flatMap(([since, names]) =>
      version >= dataVersionOf(since) ? names.split(' ') : [],
    ),
    ...(version >= dataVersionOf('1.21.11') ? components(data) : []),
  ],
  statistic: (data) =>
    Object.keys(data.language).flatMap((key) => /^stat\.minecraft\.(.+)/.exec(key)?.[1] ?? []),
  biome: (data) => namesOf(data.biomesArray),
};

const releases = gameVersions()
  .filter((release) => dataVersionOf(release) <= NEWEST_TABLE)
  .reverse();

/** The ids, by the span of DataVersions that has them. */
function spansOf(idsOf: (data: Data, dataVersion: number) => string[]): Record<string, string> {
  const spans: Record<string, string[]> = {};
  const open = new Map<string, number>();
  for (const release of releases) {
    const version = dataVersionOf(release);
    const ids = new Set(idsOf(dataOf(release), version).map((id) => id.replace('minecraft:', '')));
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

const tables = Object.fromEntries(Object.entries(REGISTRIES).map(([name, idsOf]) => [name, spansOf(idsOf)]));
writeFileSync(
  new URL('../src/shared/registries/ids.generated.json', import.meta.url),
  `${JSON.stringify(tables, null, 2)}\n`,
);
