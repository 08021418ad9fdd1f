// A block state as entities, block entities and structures store one.
import { printState, type Properties } from '#shared/blocks/states.ts';
import { compound, getCompound, getString, tag, type Tag } from '#shared/nbt/tag.ts';
import type { Block } from '../../engine/ticking/block.ts';

/** The first data version to write a state as `{id, properties}`. */
const LOWER_CASE_STATES = 5006;

/** As text. */
export function readState(stored: Tag | undefined): string {
  if (stored?.type === 'string') return printState(stored.value, {});
  const state = stored?.type === 'compound' ? stored.value : undefined;
  const name = getString(state, 'Name') ?? getString(state, 'id') ?? 'air';
  const tags = getCompound(state, 'Properties') ?? getCompound(state, 'properties') ?? [];
  const properties: Properties = Object.fromEntries(
    [...tags].map(([key, { value }]) => [key, String(value)]),
  );
  return printState(name, properties);
}

export function writeState(
  { name, properties }: Pick<Block, 'name' | 'properties'>,
  dataVersion: number,
): Tag {
  const [nameKey, propertiesKey] =
    dataVersion < LOWER_CASE_STATES ? ['Name', 'Properties'] : ['id', 'properties'];
  const tags = new Map(Object.entries(properties).map(([key, value]) => [key, tag.string(value)]));
  return tag.compound(
    compound({
      [nameKey]: tag.string(name),
      [propertiesKey]: tags.size > 0 ? tag.compound(tags) : undefined,
    }),
  );
}
