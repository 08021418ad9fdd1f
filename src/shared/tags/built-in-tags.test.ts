import { expect, it } from 'vitest';
import { dataVersionOf } from '../blocks/versions.ts';
import { builtInTags } from './built-in-tags.ts';

const members = (registry, release, tag) =>
  builtInTags(registry, dataVersionOf(release))
    .members(`minecraft:${tag}`)
    ?.map((id) => id.replace('minecraft:', ''));

it.each(['block', 'item', 'entity_type', 'fluid', 'damage_type', 'worldgen/biome'])(
  'has members for the tags of %s',
  (registry) => {
    const tags = builtInTags(registry, dataVersionOf('26.2'));
    const empty = tags.ids().filter((id) => tags.members(id).length === 0);
    expect(empty.filter((id) => !/incorrect_for_(diamond|netherite)|bypasses_cooldown/.test(id))).toEqual([]);
    expect(tags.ids().length).toBeGreaterThan(1);
  },
);

it('gives each version its own members, under their names of the time', () => {
  expect(members('block', '1.13', 'planks')).toHaveLength(6);
  expect(members('block', '1.20.1', 'replaceable')).toContain('grass');
  expect(members('block', '1.20.4', 'replaceable')).toContain('short_grass');
  expect(members('block', '1.21.4', 'dirt')).toContain('grass_block');
  expect(members('block', '26.1', 'dirt')).not.toContain('grass_block');
  expect(members('entity_type', '1.21.4', 'boat')).toContain('bamboo_raft');
  expect(members('entity_type', '1.21.4', 'boat')).not.toContain('oak_chest_boat');
});

it('leaves out of an item tag the blocks that are not items', () => {
  expect(members('item', '1.21.4', 'signs')).toContain('oak_sign');
  expect(members('item', '1.21.4', 'signs')).not.toContain('oak_wall_sign');
});

it('knows no other tags', () => {
  expect(members('block', '1.21.4', 'constructor')).toBeUndefined();
  expect(members('function', '1.21.4', 'load')).toBeUndefined();
});
