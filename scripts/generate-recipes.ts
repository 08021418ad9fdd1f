// Condenses minecraft-data's crafting recipes into the notation that game/recipes/built-in-crafting.ts reads.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { format } from 'prettier';
import { DYES } from '../src/main/game/recipes/dyes.ts';

interface Listed {
  readonly inShape?: (number | null)[][];
  readonly ingredients?: number[];
  readonly result: { readonly count: number };
}

/** These keep or gain components, and so are written as code. */
const SPECIAL = /^(suspicious_stew|firework_rocket|decorated_pot)$|_(shulker_box|bundle)$/;
/** minecraft-data lists a shaped recipe once for each member of a tag, so a long list of choices is one of these. */
const TAGS: [members: RegExp, tag: string][] = [
  [/_planks$/, '#planks'],
  [/_slab$/, '#wooden_slabs'],
  [/_(log|wood|stem|hyphae)$/, '#logs'],
  [/_wool$/, '#wool'],
];
const LONG_LIST = 8;

const data = minecraftData('26.1');
const nameOf = (id: number | null): string => (id === null ? '-' : data.items[id].name);

/** Elsewhere it gives only the first of the choices. */
function widened(result: string, item: string): string {
  const [, kind] = /_(wool|bed|carpet|harness)$/.exec(item) ?? [];
  if (kind && result.endsWith(kind) && result !== item)
    return [...DYES.keys()]
      .map((colour) => `${colour}_${kind}`)
      .filter((each) => each !== result)
      .join('|');
  if (result.endsWith('_planks')) return `#${item}s`;
  if (item === 'coal' && result !== 'coal_block') return 'coal|charcoal';
  if (item === 'soul_sand' && result.startsWith('soul_')) return 'soul_sand|soul_soil';
  return item === 'egg' ? 'egg|blue_egg|brown_egg' : item;
}

function wordFor(result: string, items: string[]): string {
  const choices = [...new Set(items.flatMap((item) => widened(result, item).split('|')))];
  const tag =
    choices.length >= LONG_LIST && TAGS.find(([members]) => choices.every((each) => members.test(each)));
  return tag ? tag[1] : choices.join('|');
}

function linesFor(result: string, recipes: Listed[]): string[] {
  const shapeless = recipes.flatMap(({ ingredients, result: { count } }) =>
    ingredients ? `${count}: ${ingredients.map((id) => widened(result, nameOf(id))).join(' + ')}` : [],
  );
  const outlineOf = ({ inShape = [], result: { count } }: Listed): string =>
    JSON.stringify([count, inShape.map((row) => row.map((id) => id === null))]);
  const variants = Map.groupBy(
    recipes.filter(({ inShape }) => inShape),
    outlineOf,
  );
  const shaped = [...variants.values()].map((alike) => {
    const cellAt = (x: number, y: number): string =>
      wordFor(
        result,
        alike.map(({ inShape = [] }) => nameOf(inShape[y][x])),
      );
    const rows = (alike[0].inShape ?? []).map((row, y) => row.map((_, x) => cellAt(x, y)).join(' '));
    return `${alike[0].result.count}: ${rows.join(' / ')}`;
  });
  return [...shaped, ...shapeless];
}

const lines: Record<string, string[]> = {};
for (const [id, recipes] of Object.entries(data.recipes)) {
  const result = nameOf(Number(id));
  if (!SPECIAL.test(result)) lines[result] = linesFor(result, recipes as unknown as Listed[]);
}

// The stones of 26.2, which minecraft-data lacks, are worked as tuff is.
for (const stone of ['sulfur', 'cinnabar']) {
  for (const [result, recipes] of Object.entries(lines)) {
    if (result.includes('tuff') && result !== 'chiseled_tuff_bricks')
      lines[result.replace('tuff', stone)] = recipes.map((line) => line.replaceAll('tuff', stone));
  }
}
lines.sulfur = ['1: sulfur_spike sulfur_spike / sulfur_spike sulfur_spike'];
lines.potent_sulfur = [`1: ${Array(9).fill('sulfur').join(' + ')}`];

writeFileSync(
  new URL('../src/main/game/recipes/crafting.generated.json', import.meta.url),
  await format(JSON.stringify(lines), { parser: 'json', printWidth: 2000 }),
);
