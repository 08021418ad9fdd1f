import { expect, it } from 'vitest';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { BlockStates } from '#shared/blocks/states.ts';
import { dataVersionOf, gameVersions } from '#shared/blocks/versions.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { drawItemIcon } from '../../icons/draw-icon.ts';
import { Looks } from '../../models/looks.ts';
import { BUILT_IN_ART } from '../built-in.ts';
import { paintRecipe } from '../recipe.ts';
import { knownItemRecipe } from './items.ts';

const nameOf = (id) => id.replace('minecraft:', '');
const versions = gameVersions().map(dataVersionOf);
const blocks = new Set(
  versions.flatMap((each) => new BlockCatalog(each).all().map(({ name }) => nameOf(name))),
);
const items = [...new Set(versions.flatMap((each) => registryOf('item', each).ids.map(nameOf)))];

it('has a sprite for every item of every version that is not a block', () => {
  const loose = items.filter((name) => !blocks.has(name));
  expect(loose.length).toBeGreaterThan(400);
  expect(loose.filter((name) => !knownItemRecipe(name))).toEqual([]);
  expect(loose.filter((name) => !paintRecipe(knownItemRecipe(name)).pixels.some(Boolean))).toEqual([]);
});

it('leaves blocks their own look, but for the crop that shares its item’s name', () => {
  expect(items.filter((name) => blocks.has(name) && knownItemRecipe(name))).toEqual(['wheat']);
});

it('colours an item by its material, a mod’s too', () => {
  const looks = new Looks(new BlockStates(), BUILT_IN_ART);
  const channel = (id, offset) =>
    drawItemIcon(looks, id, undefined).pixels.reduce(
      (sum, value, at) => sum + (at % 4 === offset ? value : 0),
      0,
    );
  expect(channel('minecraft:diamond_sword', 2)).toBeGreaterThan(1.5 * channel('minecraft:diamond_sword', 0));
  expect(channel('othermod:redstone_sword', 0)).toBeGreaterThan(3 * channel('othermod:redstone_sword', 2));
});
