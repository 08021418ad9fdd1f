// What the numbers in old worlds stand for: blocks and items before 1.13, and biomes before 1.18.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { format } from 'prettier';
import { printState, splitState } from '#shared/blocks/states.ts';

/** The source calls some shapes whole blocks, and some cubes transparent because they give light. */
const NOT_CUBES = /stairs|slab|farmland|path|snow_layer|carpet|enchanting|frame|wall|fence|rod/;
const CUBES = /furnace|redstone_(ore|lamp)/;
const LEVER_FACINGS: Record<string, string> = { '0': 'west', '5': 'north', '6': 'west', '7': 'north' };

/** The source gives arbitrary values to properties that the old game worked out from neighbours. */
function fix(meta: number, text: string): string {
  const { name, properties } = splitState(text);
  const fixed = { ...properties };
  if (name.endsWith('_stairs')) fixed.shape = 'straight';
  if (name.endsWith('_wall')) fixed.up = 'true';
  if (name.endsWith('_trapdoor')) fixed.powered = 'false';
  if (name.endsWith('_button') && properties.face !== 'wall') fixed.facing = 'north';
  if (name === 'minecraft:lever') fixed.facing = LEVER_FACINGS[meta & 7] ?? properties.facing;
  return printState(name, fixed).replace('minecraft:', '');
}

const states: Record<string, string> = {};
for (const [code, text] of Object.entries<string>(minecraftData.legacy.pc.blocks)) {
  states[code] = fix(Number(code.split(':')[1]), text);
}

const namesOf = (entries: { id: number; name: string }[]): Record<string, string> =>
  Object.fromEntries(entries.map(({ id, name }) => [id, name]));

const itemNames = namesOf(minecraftData('1.12.2').itemsArray);
/** By old name and damage, those whose names changed. */
const items = Object.entries<string>(Reflect.get(minecraftData.legacy.pc, 'items'))
  .map(([code, name]) => [itemNames[code.split(':')[0]], code.split(':')[1], name.replace('minecraft:', '')])
  .filter(([old, damage, name]) => old && (damage !== '0' || old !== name))
  .map(([old, damage, name]) => [`${old}:${damage}`, name]);

const json = JSON.stringify({
  states,
  names: namesOf(minecraftData('1.12.2').blocksArray),
  opaque: minecraftData('1.12.2')
    .blocksArray.filter(
      ({ name, transparent, boundingBox }) =>
        CUBES.test(name) || (!transparent && boundingBox === 'block' && !NOT_CUBES.test(name)),
    )
    .map(({ id }) => id),
  itemNames,
  items: Object.fromEntries(items),
  biomes: namesOf(minecraftData('1.17.1').biomesArray),
});
writeFileSync(
  new URL('../src/shared/blocks/numeric.generated.json', import.meta.url),
  await format(json, { parser: 'json', printWidth: 200 }),
);
