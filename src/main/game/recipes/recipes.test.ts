import { expect, it } from 'vitest';
import { readFileSync } from 'node:fs';
import { registryOf } from '#shared/registries/registries.ts';
import { newProject } from '../../../../tests/support/project.ts';
import { newStack } from '../items/stack.ts';
import { burnTimeOf } from './fuels.ts';

const TABLE = JSON.parse(readFileSync(new URL('./crafting.generated.json', import.meta.url), 'utf8'));
const itemsOf = (game) => registryOf('item', game.version).ids.map((id) => id.replace('minecraft:', ''));
const newGame = async () => (await newProject({ gameVersion: '26.2' })).workspace.game;

it('crafts what each line of the table says, from the last of each choice', async () => {
  const game = await newGame();
  const items = new Set(itemsOf(game));
  const stackFor = (word) => {
    if (word === '-') return undefined;
    const stack = newStack(
      (word.startsWith('#') ? [...game.packs.tag('item', word.slice(1))] : word.split('|')).at(-1),
    );
    expect(items.has(stack.name), word).toBe(true);
    return stack;
  };
  for (const [name, lines] of Object.entries(TABLE)) {
    for (const [count, body] of lines.map((line) => line.split(': '))) {
      const slots = body.includes('+')
        ? body.split(' + ').map(stackFor).reverse()
        : body.split(' / ').flatMap((row) => `${row} - -`.split(' ').slice(0, 3).map(stackFor));
      expect(game.recipes.craft(slots)?.[0], body).toMatchObject({ name, count: Number(count) });
    }
  }
});

it('cooks by kind', async () => {
  const { recipes } = await newGame();
  const made = (item) =>
    ['smelting', 'blasting', 'smoking']
      .map((kind) => recipes.cooking(kind, newStack(item))?.result.name ?? '-')
      .join(' ');
  expect(
    ['nether_gold_ore', 'chainmail_boots', 'kelp', 'stripped_oak_log', 'crimson_stem', 'iron_block'].map(
      made,
    ),
  ).toEqual([
    'gold_ingot gold_ingot -',
    'iron_nugget iron_nugget -',
    'dried_kelp - dried_kelp',
    'charcoal - -',
    '- - -',
    '- - -',
  ]);
});

it('has as many fuels of each burn time as the game', async () => {
  const fuels = Object.groupBy(itemsOf(await newGame()).filter(burnTimeOf), burnTimeOf);
  expect(Object.fromEntries(Object.entries(fuels).map(([ticks, names]) => [ticks, names.length]))).toEqual({
    50: 2,
    67: 16,
    100: 43,
    150: 11,
    200: 26,
    300: 146,
    800: 10,
    1200: 20,
    1600: 2,
    2400: 1,
    4001: 1,
    16000: 1,
    20000: 1,
  });
});
