import { expect, it } from 'vitest';
import { catalogOf } from '#shared/blocks/catalog.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { Clip } from '#shared/clip.ts';
import { textOf } from '../palette.ts';
import { upgradeClip } from './upgrade-clip.ts';

function carry(texts, from, to) {
  const original = new Clip([texts.length, 1, 1], dataVersionOf(from));
  texts.forEach((text, x) =>
    original.set(x, 0, 0, original.intern(text.includes(':') ? text : `minecraft:${text}`)),
  );
  const { clip, warnings } = upgradeClip(original, catalogOf(dataVersionOf(to)));
  return { states: texts.map((_, x) => clip.states[clip.get(x, 0, 0)].replace('minecraft:', '')), warnings };
}

it.each([
  ['1.13.2', 'stone_slab[type=top,waterlogged=false]', 'smooth_stone_slab[type=top,waterlogged=false]'],
  ['1.14.4', 'stone_slab[type=top,waterlogged=false]', 'stone_slab[type=top,waterlogged=false]'],
  ['1.13.2', 'sign[rotation=3,waterlogged=false]', 'oak_sign[rotation=3,waterlogged=false]'],
  [
    '1.15.2',
    'cobblestone_wall[east=true,north=false,south=false,up=true,waterlogged=false,west=true]',
    'cobblestone_wall[east=low,north=none,south=none,up=true,waterlogged=false,west=low]',
  ],
  ['1.16.5', 'cauldron[level=2]', 'water_cauldron[level=2]'],
  ['1.16.5', 'cauldron[level=0]', 'cauldron'],
  ['1.16.5', 'grass_path', 'dirt_path'],
  ['1.16.5', 'rail[shape=east_west]', 'rail[shape=east_west,waterlogged=false]'],
  ['1.20.2', 'grass', 'short_grass'],
  ['1.21.8', 'chain[axis=x,waterlogged=false]', 'iron_chain[axis=x,waterlogged=false]'],
])('carries a state of %s, %s, forwards and back', (version, old, current) => {
  expect(carry([old], version, '26.1')).toEqual({ states: [current], warnings: [] });
  expect(carry([current], '26.1', version).states).toEqual([old]);
});

it('maps every block of every older table', () => {
  for (const version of ['1.12.2', '1.13.2', '1.15.2', '1.16.5', '1.19.4', '1.21.4']) {
    const texts = catalogOf(dataVersionOf(version))
      .all()
      .map(({ name, defaults }) => textOf({ name, properties: defaults }));
    const { states, warnings } = carry(texts, version, '26.1');
    expect(warnings).toEqual([]);
    for (const state of states) catalogOf(dataVersionOf('26.1')).parse(state);
  }
});

it("reports what it cannot map, and leaves a mod's blocks alone", () => {
  const { states, warnings } = carry(
    ['lost_block', 'legacy:block_700[data=3]', 'mod:lamp[lit=true]'],
    '1.13',
    '26.1',
  );
  expect(states).toEqual(['lost_block', 'legacy:block_700[data=3]', 'mod:lamp[lit=true]']);
  expect(warnings).toEqual([expect.stringMatching(/: minecraft:lost_block, legacy:block_700$/)]);
});

it('refuses by name what an older world lacks, but only warns in one newer than the tables', () => {
  expect(() => carry(['stone', 'tuff'], '1.21', '1.16.5')).toThrow(/do not exist in 1.16.5: minecraft:tuff$/);
  expect(carry(['newest_block'], '26.3', '26.2').warnings).toEqual([expect.stringContaining('newest_block')]);
});
