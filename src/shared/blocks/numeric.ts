// Before 1.13 a block was an id and four bits of data. Such blocks go by the names that 1.13 gave them.
import data from './numeric.generated.json' with { type: 'json' };
import { splitState, withNamespace } from './states.ts';

/** 1.12.2. */
export const LAST_NUMERIC_VERSION = 1343;

/** The lowest id that each release from 1.9 to 1.12 added, with the release's DataVersion. */
const ADDITIONS = [
  [198, 169],
  [213, 510],
  [218, 819],
  [235, 1139],
  [255, 169],
];

/** Blocks that had one id between them, and were told apart by their block entities. */
const FAMILIES: readonly (readonly [members: RegExp, head: string])[] = [
  [/_bed$/, 'red_bed'],
  [/_wall_banner$/, 'white_wall_banner'],
  [/_banner$/, 'white_banner'],
  [/_wall_(skull|head)$/, 'skeleton_wall_skull'],
  [/(_skull|(?<!piston)_head)$/, 'skeleton_skull'],
  [/:potted_/, 'flower_pot'],
  [/:(cave|void)_air$/, 'air'],
];

/** State texts by `id << 4 | data`. Properties that the number does not hold may be missing. */
export const NUMERIC_STATES: ReadonlyMap<number, string> = new Map(
  Object.entries(data.states).map(([key, text]) => {
    const [id, meta] = key.split(':').map(Number);
    return [(id << 4) | meta, `minecraft:${text}`];
  }),
);

/** The names that 1.12 itself had, by id. */
export const OLD_NAMES: Readonly<Record<number, string | undefined>> = data.names;
export const OLD_ITEM_NAMES: Readonly<Record<number, string | undefined>> = data.itemNames;
/** The names that 1.13 gave to items, by `old_name:damage`. Those that kept theirs are not listed. */
export const OLD_ITEMS: Readonly<Record<string, string>> = data.items;
/** The blocks that are opaque cubes, by id. */
export const OPAQUE_IDS: ReadonlySet<number> = new Set(data.opaque);
export const BIOME_NAMES: Readonly<Record<number, string | undefined>> = data.biomes;

let codesByName: Map<string, number[]> | undefined;

/** The block whose number this one is stored under: itself, for most. */
export function numberedAs(name: string): string {
  const head = name.startsWith('minecraft:') && FAMILIES.find(([members]) => members.test(name))?.[1];
  return head ? withNamespace(head) : name;
}

export function codesOf(name: string): readonly number[] {
  codesByName ??= Map.groupBy(
    NUMERIC_STATES.keys(),
    (code) => splitState(NUMERIC_STATES.get(code) ?? '').name,
  );
  return codesByName.get(numberedAs(name)) ?? [];
}

export function hasNumber(name: string, dataVersion: number): boolean {
  const code = codesOf(name).at(0);
  if (code === undefined) return false;
  return dataVersion >= (ADDITIONS.findLast(([id]) => id <= code >> 4)?.[1] ?? -Infinity);
}
