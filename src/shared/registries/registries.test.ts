import { expect, test } from 'vitest';
import { dataVersionOf, gameVersions, NEWEST_TABLE } from '../blocks/versions.ts';
import { registryOf, type RegistryName } from './registries.ts';

test.each<[RegistryName, string, string, string]>([
  ['item', 'grass', '1.13', '1.20.2'],
  ['entity_type', 'iron_golem', '1.13', '26.1'],
  ['entity_type', 'oak_boat', '1.21.2', '26.1'],
  ['effect', 'unluck', '1.13', '26.1'],
  ['attribute', 'generic.scale', '1.20.5', '1.21.1'],
  ['attribute', 'generic.burning_time', '1.21', '1.21.1'],
  ['attribute', 'scale', '1.21.2', '26.1'],
  ['component', 'hide_tooltip', '1.20.5', '1.21.4'],
  ['particle', 'barrier', '1.13', '1.17.1'],
  ['statistic', 'play_time', '1.17', '26.1'],
])('the %s %s is in every release from %s to %s, and no other', (registry, id, first, last) => {
  const versions = gameVersions()
    .map(dataVersionOf)
    .filter((version) => version <= NEWEST_TABLE);
  expect(versions.filter((version) => registryOf(registry, version).accepts(`minecraft:${id}`))).toEqual(
    versions.filter((version) => version >= dataVersionOf(first) && version <= dataVersionOf(last)),
  );
});

test('what the tables cannot know is accepted', () => {
  const snapshot = dataVersionOf('1.21.4') + 1;
  expect(
    [snapshot, NEWEST_TABLE + 100].map((version) => registryOf('item', version).accepts('minecraft:new')),
  ).toEqual([true, true]);
  expect(
    ['1.20.6', '1.21'].map((release) =>
      registryOf('enchantment', dataVersionOf(release)).accepts('pack:new'),
    ),
  ).toEqual([false, true]);
});
