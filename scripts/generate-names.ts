// Takes from minecraft-data the names that the game shows for blocks and items, where they are not just the words of the id.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';

const { blocksArray, blocksByName, items, itemsArray, itemsByName } = minecraftData('26.1');

/** Players know a block that is placed by an item of another name, such as redstone dust, by that item. */
function nameOf({ name, displayName, drops }: (typeof blocksArray)[number]): string {
  const item = itemsByName[name] || drops.length !== 1 ? undefined : items[Number(drops[0])];
  return item && !blocksByName[item.name] && !name.startsWith('attached_') ? item.displayName : displayName;
}

/** The interface capitalises only a name's first word, and abbreviations. */
const inSentenceCase = (name: string): string =>
  name.replace(/(?<!^)\b[A-Z](?=[a-z])/g, (letter) => letter.toLowerCase());

function write(path: string, named: readonly string[][]): void {
  const names = named
    .map(([id, name]) => [id, inSentenceCase(name)])
    .filter(([id, name]) => name.toLowerCase() !== id.replaceAll('_', ' '));
  const text = `${JSON.stringify(Object.fromEntries(names), null, 2)}\n`;
  writeFileSync(new URL(`../src/shared/${path}`, import.meta.url), text);
}

// A list could not tell apart those that the game calls alike: a block on a wall and the standing one, or music discs.
write(
  'blocks/names.generated.json',
  blocksArray.filter(({ name }) => !name.includes('wall_')).map((block) => [block.name, nameOf(block)]),
);
write(
  'registries/item-names.generated.json',
  [...Map.groupBy(itemsArray, ({ displayName }) => displayName)].flatMap(([shown, alike]) =>
    alike.length === 1 ? [[alike[0].name, shown]] : [],
  ),
);
