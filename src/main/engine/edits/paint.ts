import { AIR, type StateId } from '#shared/blocks/states.ts';
import { parsePattern, type PatternEntry } from '#shared/editing/block-syntax.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../world/level.ts';
import { scramble } from '../world/random.ts';
import type { World } from '../world/world.ts';
import { maskIn } from './masks.ts';
import { asBlockEntity } from './tags.ts';

export interface BlockWithData {
  readonly state: StateId;
  /** Null is no data. Undefined keeps the data that is there, if the block keeps its type. */
  readonly nbt?: Compound | null;
}

/** Gives the block for a cell, or undefined to leave the cell alone. Every bulk edit is some boxes and one of these. */
export interface Paint {
  (x: number, y: number, z: number, before: StateId): BlockWithData | undefined;
  /** Set if it gives this block everywhere, so that whole sections need not be asked about cell by cell. */
  readonly only?: BlockWithData;
}

/** Where a pattern gets its seed and sends its warnings: the world, or a stand-in during a dry run. */
export type PatternContext = Pick<World, 'newSeed' | 'warn'>;

export const EMPTY: BlockWithData = { state: AIR };

/** Large odd numbers, which keep one axis of a random pattern from correlating with another. */
const X_SPREAD = 0x1e3779b1;
const Y_SPREAD = 0x05ebca6b;
const Z_SPREAD = 0x32b2ae35;
const ROLL_BITS = 24;

export function solid(block: BlockWithData): Paint {
  return Object.assign(() => block, { only: block });
}

/** Paints only the blocks that pass the mask. */
export function masked(level: Level, mask: string | undefined, paint: Paint): Paint {
  if (mask === undefined) return paint;
  const passes = maskIn(level, mask);
  return (x, y, z, before) => (passes(x, y, z, before) ? paint(x, y, z, before) : undefined);
}

/** A random choice depends only on the seed and the position, so not on the order of painting. */
export function patternPaint(world: World, text: string, context: PatternContext): Paint {
  const entries = parsePattern(text, world.catalog);
  for (const { warning } of entries) if (warning) context.warn(warning);
  if (entries.length === 1) return entryPaint(world, entries[0]);

  const choices = entries.map((entry) => entryPaint(world, entry));
  const fixed = choices.map(({ only }) => only);
  const total = entries.reduce((sum, { weight }) => sum + weight, 0);
  let sum = 0;
  const ceilings = Int32Array.from(entries, ({ weight }) => ((sum += weight) / total) * 2 ** ROLL_BITS);
  const last = entries.length - 1;
  const seed = context.newSeed() | 0;
  return (x, y, z, before) => {
    const place = Math.imul(x, X_SPREAD) + Math.imul(y, Y_SPREAD) + Math.imul(z, Z_SPREAD);
    const roll = scramble(seed ^ place) >>> (32 - ROLL_BITS);
    // Counted by sign bits, and not by a branch that a processor could only guess at.
    let choice = 0;
    for (let i = 0; i < last; i++) choice += (ceilings[i] - 1 - roll) >>> 31;
    return fixed[choice] ?? choices[choice](x, y, z, before);
  };
}

function entryPaint(world: World, entry: PatternEntry): Paint {
  if (entry.name !== undefined && !entry.keepsProperties) return solid(blockOf(world, entry.name, entry));
  const byState: BlockWithData[] = [];
  return (_x, _y, _z, before) => (byState[before] ??= inheriting(world, entry, before));
}

function blockOf({ states, catalog }: World, name: string, { properties, nbt }: PatternEntry): BlockWithData {
  return {
    state: states.intern(name, catalog.complete(name, properties)),
    nbt: nbt && asBlockEntity(name, nbt),
  };
}

/** The entry's block, with those of the old block's properties that it can have. */
function inheriting(world: World, entry: PatternEntry, before: StateId): BlockWithData {
  const old = world.states.get(before);
  const name = entry.name ?? old.name;
  const allowed = world.catalog.get(name)?.properties;
  const fits = ([key, value]: [string, string]): boolean =>
    allowed
      ? Object.hasOwn(allowed, key) && allowed[key].includes(value)
      : Object.hasOwn(old.properties, key);
  const kept = Object.entries(old.properties).filter((property) => name === old.name || fits(property));
  const given = Object.entries(entry.properties).filter(
    (property) => entry.name !== undefined || fits(property),
  );
  return blockOf(world, name, { ...entry, properties: Object.fromEntries([...kept, ...given]) });
}
