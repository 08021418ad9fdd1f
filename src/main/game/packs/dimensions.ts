import { withNamespace } from '#shared/blocks/states.ts';
import { gameDimensions, heightWithin, type Dimension } from '#shared/project.ts';
import type { Packs } from './packs.ts';

type Fields = Readonly<Record<string, unknown>> | null | undefined;

const NETHER_SCALE = 8;

/** The id of a dimension's type, and what a pack says of it. A type that is written out goes by the dimension's id. */
function typeOf(packs: Packs, dimension: string): { id: string; fields: Fields } {
  const given = (packs.json('dimension', dimension) as Fields)?.type ?? dimension;
  if (typeof given !== 'string') return { id: dimension, fields: given as Fields };
  return { id: withNamespace(given), fields: packs.json('dimension_type', given) as Fields };
}

/** The game's three dimensions and those that the packs define, as high as the packs make them. */
export function declaredDimensions(packs: Packs): Dimension[] {
  const own = gameDimensions(packs.resources.dataVersion);
  const defined = packs.resources.idsInPacks('dimension').filter((id) => packs.json('dimension', id));
  return [...new Set([...own.map(({ id }) => id), ...defined])].map((id) => {
    const type = typeOf(packs, id);
    const usual = own.find((known) => known.id === type.id) ?? own[0];
    return { ...usual, ...heightWithin(type.fields?.min_y, type.fields?.height), id };
  });
}

/** How many of the overworld's blocks one of this dimension's spans. */
export function coordinateScaleOf(packs: Packs, dimension: string): number {
  const { id, fields } = typeOf(packs, dimension);
  const scale = fields?.coordinate_scale;
  if (typeof scale === 'number' && scale > 0) return scale;
  return id === 'minecraft:the_nether' ? NETHER_SCALE : 1;
}
