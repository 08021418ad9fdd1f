// Takes from minecraft-data the names that the game shows for blocks, where they are not just the words of the id.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';

const { blocksArray, blocksByName, items, itemsByName } = minecraftData('26.1');

/** Players know a block that is placed by an item of another name, such as redstone dust, by that item. */
function nameOf({ name, displayName, drops }: (typeof blocksArray)[number]): string {
  const item = itemsByName[name] || drops.length !== 1 ? undefined : items[Number(drops[0])];
  return item && !blocksByName[item.name] && !name.startsWith('attached_') ? item.displayName : displayName;
}

/** The interface capitalises only a name's first word, and abbreviations. */
const inSentenceCase = (name: string): string =>
  name.replace(/(?<!^)\b[A-Z](?=[a-z])/g, (letter) => letter.toLowerCase());

const names = blocksArray
  .map((block) => [block.name, inSentenceCase(nameOf(block))])
  // The game calls a block on a wall what it calls the standing one, and a list could not tell them apart.
  .filter(([id, name]) => !id.includes('wall_') && name.toLowerCase() !== id.replaceAll('_', ' '));

writeFileSync(
  new URL('../src/shared/blocks/names.generated.json', import.meta.url),
  `${JSON.stringify(Object.fromEntries(names), null, 2)}\n`,
);
