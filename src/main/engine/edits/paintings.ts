import { clamp } from '#shared/clamp.ts';
import { getCompound, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';

type Size = readonly [width: number, height: number];

/** Without their underscores, which the oldest names lack. Any other is one block square. */
const NAMES_BY_SIZE: readonly (readonly [Size, string])[] = [
  [[2, 1], 'pool courbet sea sunset creebet'],
  [[1, 2], 'wanderer graham prairieride'],
  [[2, 2], 'match bust stage void skullandroses wither earth wind water fire baroque humble'],
  [[4, 2], 'fighters changing finding lowmist passage'],
  [[3, 3], 'bouquet cavebird cotan endboss fern owlemons sunflowers tides dennis'],
  [[4, 3], 'skeleton donkeykong'],
  [[3, 4], 'backyard pond'],
  [[4, 4], 'pointer pigscene burningskull unpacked orb'],
];
const SIZES = new Map(NAMES_BY_SIZE.flatMap(([size, names]) => names.split(' ').map((name) => [name, size])));
const LARGEST = 16;

/** From a painting's data, in any version's form. */
export function paintingOf(data: Compound): { readonly variant: string; readonly size: Size } {
  const inline = getCompound(data, 'variant');
  const name = getString(inline, 'asset_id') ?? getString(data, 'variant') ?? getString(data, 'Motive') ?? '';
  const variant = name.replace(/^minecraft:|_/g, '').toLowerCase();
  const side = (key: string): number => clamp(getNumber(inline, key) || 1, 1, LARGEST);
  return { variant, size: inline ? [side('width'), side('height')] : (SIZES.get(variant) ?? [1, 1]) };
}
