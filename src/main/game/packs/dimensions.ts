import { withNamespace } from '#shared/blocks/states.ts';
import { gameDimensions, heightWithin, type Dimension } from '#shared/project.ts';
import type { Packs } from './packs.ts';

type Fields = Readonly<Record<string, unknown>> | null | undefined;

/** The game's three dimensions and those that the packs define, as high as the packs make them. */
export function declaredDimensions(packs: Packs): Dimension[] {
  const own = gameDimensions(packs.resources.dataVersion);
  const defined = packs.resources.idsInPacks('dimension').filter((id) => packs.json('dimension', id));
  return [...new Set([...own.map(({ id }) => id), ...defined])].map((id) => {
    const named = (packs.json('dimension', id) as Fields)?.type ?? id;
    const typeId = withNamespace(typeof named === 'string' ? named : id);
    const type = (typeof named === 'string' ? packs.json('dimension_type', typeId) : named) as Fields;
    const usual = own.find((known) => known.id === typeId) ?? own[0];
    return { ...usual, ...heightWithin(type?.min_y, type?.height), id };
  });
}
