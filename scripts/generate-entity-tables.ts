// Takes the sizes of entities, and the defaults and ranges of attributes, from minecraft-data.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { format } from 'prettier';

/** Newest last. The older ones add the types that have since been renamed or split. */
const VERSIONS = ['1.15.2', '1.21.1', '26.1'];

const CATEGORIES: Record<string, string> = {
  hostile: 'monster',
  mob: 'creature',
  animal: 'creature',
  passive: 'creature',
  ambient: 'creature',
  water_creature: 'creature',
  living: 'figure',
  player: 'player',
  projectile: 'projectile',
};

const types: Record<string, [width: number, height: number, category: string]> = {};
for (const version of VERSIONS) {
  for (const { name, width, height, type, category } of minecraftData(version).entitiesArray) {
    const general = CATEGORIES[type] ?? (category === 'Vehicles' ? 'vehicle' : 'object');
    const hostile = general === 'creature' && category === 'Hostile mobs';
    types[name] = [width ?? 0, height ?? 0, hostile ? 'monster' : general];
  }
}

const attributes = Object.fromEntries(
  minecraftData(VERSIONS[VERSIONS.length - 1]).attributesArray.map((attribute) => [
    attribute.resource.replace('minecraft:', ''),
    [attribute.default, attribute.min, attribute.max],
  ]),
);

writeFileSync(
  new URL('../src/main/game/entities/types/tables.generated.json', import.meta.url),
  await format(JSON.stringify({ types, attributes }), { parser: 'json' }),
);
