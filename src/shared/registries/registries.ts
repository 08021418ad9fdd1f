// The ids that each version of the game has. Blocks have their own tables.
import { dataVersionOf, gameVersions, NEWEST_TABLE } from '../blocks/versions.ts';
import data from './ids.generated.json' with { type: 'json' };

export const REGISTRY_NAMES = [
  'item',
  'entity_type',
  'effect',
  'attribute',
  'enchantment',
  'particle',
  'sound',
  'component',
  'item_predicate',
  'statistic',
  'biome',
] as const;
export type RegistryName = (typeof REGISTRY_NAMES)[number];

interface Registry {
  /** With their namespace. */
  readonly ids: readonly string[];
  /** Whether the game may have this id. Where the table cannot tell, it may. */
  accepts(id: string): boolean;
}

/** From these versions on, packs can add their own. */
const OPEN_SINCE: Partial<Record<RegistryName, number>> = {
  enchantment: dataVersionOf('1.21'),
  biome: dataVersionOf('1.16.2'),
  sound: 0,
};

const TABLED = new Set(
  gameVersions()
    .map(dataVersionOf)
    .filter((version) => version <= NEWEST_TABLE),
);

/** Snapshots, and releases that are newer than the tables, may have ids that we do not know. */
export function hasExactTables(dataVersion: number): boolean {
  return TABLED.has(dataVersion);
}

const registries = new Map<number, Partial<Record<RegistryName, Registry>>>();

export function registryOf(name: RegistryName, dataVersion: number): Registry {
  let ofVersion = registries.get(dataVersion);
  if (!ofVersion) registries.set(dataVersion, (ofVersion = {}));
  return (ofVersion[name] ??= readRegistry(name, dataVersion));
}

/** A table lists its ids under the span of DataVersions that has them, such as `1519-2566`. The end is excluded, and may be open. */
function readRegistry(name: RegistryName, dataVersion: number): Registry {
  const ids = Object.entries<string>(data[name]).flatMap(([span, names]) => {
    const [since, until] = span.split('-');
    const exists = dataVersion >= Number(since) && (!until || dataVersion < Number(until));
    return exists ? names.split(' ').map((id) => `minecraft:${id}`) : [];
  });
  const known = new Set(ids);
  const isOpen = !hasExactTables(dataVersion) || dataVersion >= (OPEN_SINCE[name] ?? Infinity);
  return { ids, accepts: (id) => known.has(id) || (isOpen && id !== 'minecraft:') };
}
