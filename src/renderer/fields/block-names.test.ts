import { expect, it } from 'vitest';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { blockName, searchBlocks } from './block-names.ts';

const ids = new BlockCatalog(NEWEST_TABLE).all().map(({ name }) => name);

it.each([
  ['redstone dust', 'redstone_wire'],
  ['redstone wire', 'redstone_wire'],
  ['Block of Gold', 'gold_block'],
  ['hay bale', 'hay_block'],
  ['redstone rep', 'repeater'],
  ['string', 'tripwire'],
  ['minecraft:torch', 'torch'],
])('finds "%s" first', (query, id) => {
  expect(searchBlocks(ids, query)[0]).toBe(`minecraft:${id}`);
});

it('gives every block a name of its own', () => {
  expect(blockName('minecraft:redstone_wire[power=3]')).toBe('Redstone dust');
  expect(new Set(ids.map(blockName)).size).toBe(ids.length);
  expect(searchBlocks(ids, '')).toEqual(ids);
});
