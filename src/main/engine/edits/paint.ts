import { AIR, type StateId } from '#shared/blocks/states.ts';
import { parsePattern, type PatternEntry } from '#shared/editing/block-syntax.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { cellPos, Section, SECTION_VOLUME } from '#shared/section.ts';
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
export interface Painter {
  (x: number, y: number, z: number, before: StateId): BlockWithData | undefined;
  /** Set if it gives this block everywhere, so that whole sections need not be asked about cell by cell. */
  readonly only?: BlockWithData;
  /** Set if it gives a block with no data everywhere, whatever was there: a whole section of those. */
  readonly section?: (sx: number, sy: number, sz: number) => Section;
}

/** Where a pattern gets its seed and sends its warnings: the world, or a stand-in during a dry run. */
export type PatternContext = Pick<World, 'newSeed' | 'warn'>;

export const EMPTY: BlockWithData = { state: AIR };

/** Large odd numbers, which keep one axis of a random pattern from correlating with another. */
const X_SPREAD = 0x1e3779b1;
const Y_SPREAD = 0x05ebca6b;
const Z_SPREAD = 0x32b2ae35;
const ROLL_BITS = 24;
/** `placeOf` is linear, so a cell's value is that of its section's corner plus one of these. */
const CELL_PLACES = Int32Array.from({ length: SECTION_VOLUME }, (_, cell) =>
  placeOf(...cellPos(0, 0, 0, cell)),
);

export function solid(block: BlockWithData): Painter {
  return Object.assign(() => block, { only: block });
}

/** Paints only the blocks that pass the mask. */
export function masked(level: Level, mask: string | undefined, paint: Painter): Painter {
  if (mask === undefined) return paint;
  const passes = maskIn(level, mask);
  return (x, y, z, before) => (passes(x, y, z, before) ? paint(x, y, z, before) : undefined);
}

/** A random choice depends only on the seed and the position, so not on the order of painting. */
export function patternPaint(world: World, text: string, context: PatternContext): Painter {
  const entries = parsePattern(text, world.catalog);
  for (const { warning } of entries) if (warning) context.warn(warning);
  if (entries.length === 1) return entryPaint(world, entries[0]);

  const choices = entries.map((entry) => entryPaint(world, entry));
  const fixed = choices.map(({ only }) => only);
  const total = entries.reduce((sum, { weight }) => sum + weight, 0);
  let sum = 0;
  // The last entry takes whatever is left.
  const ceilings = Int32Array.from(
    entries.slice(0, -1),
    ({ weight }) => ((sum += weight) / total) * 2 ** ROLL_BITS,
  );
  const seed = context.newSeed() | 0;
  const paint: Painter = (x, y, z, before) => {
    const choice = choiceFor(rollAt(seed, placeOf(x, y, z)), ceilings);
    return fixed[choice] ?? choices[choice](x, y, z, before);
  };
  const states = fixed.flatMap((block) => (block && block.nbt === undefined ? block.state : []));
  if (states.length < entries.length) return paint;
  const section = (sx: number, sy: number, sz: number): Section =>
    Section.packedFrom([...states], choicesIn(seed, placeOf(16 * sx, 16 * sy, 16 * sz), ceilings));
  return Object.assign(paint, { section });
}

function placeOf(x: number, y: number, z: number): number {
  return (Math.imul(x, X_SPREAD) + Math.imul(y, Y_SPREAD) + Math.imul(z, Z_SPREAD)) | 0;
}

function rollAt(seed: number, place: number): number {
  return scramble(seed ^ place) >>> (32 - ROLL_BITS);
}

/** 1 or 0, by a sign bit, since a branch on a random roll is often mispredicted. */
function reaches(roll: number, ceiling: number): number {
  return (ceiling - 1 - roll) >>> 31;
}

/** How many ceilings a roll reaches. */
function choiceFor(roll: number, ceilings: Int32Array): number {
  let choice = 0;
  for (let i = 0; i < ceilings.length; i++) choice += reaches(roll, ceilings[i]);
  return choice;
}

const chosen = new Uint16Array(SECTION_VOLUME);

/** For each cell of the section with this corner. The result holds only until the next call. */
function choicesIn(seed: number, corner: number, ceilings: Int32Array): Uint16Array {
  // This is `choiceFor` and `rollAt`, with their look-ups and conversions done once, which saves a quarter of the time.
  const mix = scramble;
  const count = ceilings.length;
  const lowest = ceilings[0];
  seed |= 0;
  corner |= 0;
  for (let cell = 0; cell < chosen.length; cell++) {
    const roll = mix(seed ^ (corner + CELL_PLACES[cell])) >>> (32 - ROLL_BITS);
    let choice = reaches(roll, lowest);
    for (let i = 1; i < count; i++) choice += reaches(roll, ceilings[i]);
    chosen[cell] = choice;
  }
  return chosen;
}

function entryPaint(world: World, entry: PatternEntry): Painter {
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
