// Condenses minecraft-data's 500 MB into the one table that the app carries.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { format } from 'prettier';
import { ADDED_BLOCKS, LAST_IN_MINECRAFT_DATA, NEWEST_RELEASE } from './newest-blocks.ts';

const FLATTENING = 1519;

/** minecraft-data files these releases under an earlier one's table. */
const hasOwnTable = (version: string): boolean =>
  version === NEWEST_RELEASE || minecraftData(version)?.version.minecraftVersion === version;

type StateSpec = NonNullable<minecraftData.IndexedBlock['states']>[number];

function valuesOf(spec: StateSpec): string[] {
  if (spec.type === 'bool') return ['true', 'false'];
  return spec.values?.map(String) ?? Array.from({ length: spec.num_values }, (_, value) => String(value));
}

/** `facing=north|*south|west`, where the star marks the default. */
function describe(block: minecraftData.IndexedBlock): string {
  let rest = block.defaultState - block.minStateId;
  const properties = (block.states ?? []).toReversed().map((spec) => {
    const chosen = rest % spec.num_values;
    rest = Math.floor(rest / spec.num_values);
    const values = valuesOf(spec).map((value, index) => (index === chosen ? `*${value}` : value));
    return `${spec.name}=${values.join('|')}`;
  });
  return properties.toSorted().join(',');
}

function describeAdded({ properties, default_state: defaults }: (typeof ADDED_BLOCKS)[number]): string {
  const described = Object.entries(properties).map(([name, listed]) => {
    const values = listed.includes('true') ? ['true', 'false'] : listed;
    return `${name}=${values.map((value) => (value === defaults[name] ? `*${value}` : value)).join('|')}`;
  });
  return described.toSorted().join(',');
}

function blocksOf(version: string): (readonly [name: string, description: string])[] {
  if (version !== NEWEST_RELEASE)
    return minecraftData(version).blocksArray.map((block) => [block.name, describe(block)]);
  return [
    ...blocksOf(LAST_IN_MINECRAFT_DATA),
    ...ADDED_BLOCKS.map((block) => [block.name, describeAdded(block)] as const),
  ];
}

const releases = minecraftData.versions.pc
  .filter(({ minecraftVersion, dataVersion }) => dataVersion && /^\d+(\.\d+)+$/.test(minecraftVersion))
  .map(({ minecraftVersion, dataVersion = 0 }) => [minecraftVersion, dataVersion] as const)
  .toSorted((a, b) => a[1] - b[1]);

const tables = releases.filter(([name, dataVersion]) => dataVersion >= FLATTENING && hasOwnTable(name));
const shapes: string[] = [];
const blocks: Record<string, [first: number, last: number, shape: number][]> = {};

tables.forEach(([version], table) => {
  for (const [name, description] of blocksOf(version)) {
    if (!shapes.includes(description)) shapes.push(description);
    const shape = shapes.indexOf(description);
    const spans = (blocks[name] ??= []);
    const last = spans.at(-1);
    if (last?.[1] === table - 1 && last[2] === shape) last[1] = table;
    else spans.push([table, table, shape]);
  }
});

const json = JSON.stringify({
  releases,
  tables: tables.map(([, dataVersion]) => dataVersion),
  shapes,
  blocks,
});
writeFileSync(
  new URL('../src/shared/blocks/tables.generated.json', import.meta.url),
  await format(json, { parser: 'json', printWidth: 200 }),
);
