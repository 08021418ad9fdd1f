import type { BlockState, StateId } from '#shared/blocks/states.ts';
import { parseMask, type MaskEntry } from '#shared/editing/block-syntax.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../world/level.ts';
import type { World } from '../world/world.ts';
import { containsTags } from './tags.ts';

export type Mask = (x: number, y: number, z: number, state: StateId) => boolean;

/** `dataAt` is called only for a block whose data the mask asks about. */
export function compileMask(
  world: World,
  text: string,
  dataAt: (x: number, y: number, z: number) => Compound | undefined,
): Mask {
  const { negated, entries } = parseMask(text, world.catalog);
  /** By state: whether it matches, or else the data with which it would. */
  const verdicts: (boolean | Compound[])[] = [];
  const judge = (state: StateId): boolean | Compound[] => {
    const fitting = entries.filter((entry) => fits(entry, world.states.get(state)));
    const wanted = fitting.flatMap(({ nbt }) => nbt ?? []);
    return wanted.length > 0 && wanted.length === fitting.length ? wanted : fitting.length > 0;
  };
  return (x, y, z, state) => {
    const verdict = (verdicts[state] ??= judge(state));
    return (typeof verdict === 'boolean' ? verdict : containsAny(dataAt(x, y, z), verdict)) !== negated;
  };
}

export function maskIn(level: Level, text: string): Mask {
  return compileMask(level.world, text, (x, y, z) => level.data(x, y, z));
}

/** Whether a block of a state could match, if its data were right. */
export function statesOfMask(world: World, text: string): (state: StateId) => boolean {
  const { negated, entries } = parseMask(text, world.catalog);
  const verdicts: boolean[] = [];
  return (state) =>
    (verdicts[state] ??= negated || entries.some((entry) => fits(entry, world.states.get(state))));
}

function containsAny(found: Compound | undefined, wanted: readonly Compound[]): boolean {
  return wanted.some((tags) => containsTags(found, tags));
}

function fits({ names, properties }: MaskEntry, state: BlockState): boolean {
  return (
    names.test(state.name) &&
    Object.entries(properties).every(([key, value]) => state.properties[key] === value)
  );
}
