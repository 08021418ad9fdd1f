// Takes the durability, food values and enchantments of items from minecraft-data.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { format } from 'prettier';

/** The first to have an item decides. The later ones add what is newer. */
const VERSIONS = ['1.21.4', '26.1'];

const durability: Record<string, number> = {};
const foods: Record<string, [nutrition: number, saturation: number]> = {};
const categories: Record<string, string> = {};
const enchantments: Record<string, unknown> = {};

for (const data of VERSIONS.map((version) => minecraftData(version))) {
  for (const { name, maxDurability, enchantCategories } of data.itemsArray) {
    if (maxDurability) durability[name] ??= maxDurability;
    if (enchantCategories?.length) categories[name] ??= enchantCategories.join(' ');
  }
  for (const { name, foodPoints, saturation } of data.foodsArray) foods[name] ??= [foodPoints, saturation];
  for (const {
    name,
    maxLevel,
    weight,
    minCost,
    maxCost,
    category,
    exclude,
    ...rest
  } of data.enchantmentsArray) {
    const costs = [minCost.a, minCost.b, maxCost.a, maxCost.b];
    const rarity = !rest.discoverable ? 'hidden' : rest.treasureOnly ? 'treasure' : 'common';
    enchantments[name] ??= { maxLevel, weight, costs, category, excludes: exclude, rarity };
  }
}

writeFileSync(
  new URL('../src/main/game/items/items.generated.json', import.meta.url),
  await format(JSON.stringify({ durability, foods, categories, enchantments }), { parser: 'json' }),
);
