import type { Compound, Tag } from '#shared/nbt/tag.ts';
import type { Field, Fields } from './field.ts';

/** A figure lives and is no mob: an armour stand or a mannequin. */
export type EntityCategory =
  'monster' | 'creature' | 'figure' | 'player' | 'projectile' | 'vehicle' | 'object';

export interface Size {
  readonly width: number;
  readonly height: number;
  readonly eyeHeight: number;
}

/** Names a tick in `movement/phase.ts`. */
export type Physics = 'item' | 'minecart' | 'living' | 'fallingBlock' | 'tnt' | 'boat' | 'orb' | 'projectile';

export interface Ballistics {
  readonly gravity: number;
  readonly drag: number;
  readonly waterDrag: number;
  readonly damageType: string;
  /** By default, its `damage` times its speed. */
  readonly damage?: number;
  /** Of the explosion that it ends in. */
  readonly power?: number;
}

/** An entity's fields as they now stand. */
export interface FieldReader {
  get(key: string): Tag | undefined;
}

/** What the table says of one type, beyond its generated size and category. */
export interface TypeEntry {
  readonly fields?: Fields;
  /** Every field is listed, so that other keys vanish as they do in the game. */
  readonly complete?: boolean;
  /** How it moves in each tick. Without this it stays where it is put, and costs a tick nothing. */
  readonly physics?: Physics;
  readonly ballistics?: Ballistics;
  /** For a mob that keeps itself up even without a mind. */
  readonly flight?: 'hovers' | 'flutters' | 'swims';
  /** Everything collides with it. */
  readonly solid?: boolean;
  /** By default, 0.85 of its height. */
  readonly eyeHeight?: number;
  /** For a type whose data decides its size. */
  resize?(usual: Size, data: Compound): Size;
  /** How far above its position it carries a rider. By default, its height. */
  readonly seat?: number;
  /** How far below a seat its position is. */
  readonly sits?: number;
  /** Its position is the middle of its box, and it belongs to a block. */
  readonly hangs?: boolean;
  /** The base values that differ from its category's. */
  readonly attributes?: Readonly<Record<string, number>>;
  /** For a type that expires: in how many ticks. */
  ticksLeft?(entity: FieldReader, version: number): number;
}

/** A type as one version of the game has it. */
export interface EntityType extends Omit<TypeEntry, 'fields' | 'eyeHeight'> {
  /** With its namespace. */
  readonly id: string;
  readonly version: number;
  readonly category: EntityCategory;
  readonly living: boolean;
  readonly size: Size;
  readonly fields: ReadonlyMap<string, Field>;
  /** The keys of the fields that change with time. */
  readonly running: readonly string[];
  /** Every attribute that it has, by today's name with no namespace, and its base value. */
  readonly attributes: Readonly<Record<string, number>>;
}

export function sizeOf(
  width: number,
  height: number,
  eyeHeight = Math.fround(height) * Math.fround(0.85),
): Size {
  return { width: Math.fround(width), height: Math.fround(height), eyeHeight: Math.fround(eyeHeight) };
}

export function scaled({ width, height, eyeHeight }: Size, factor: number): Size {
  const by = Math.fround(factor);
  return sizeOf(width * by, height * by, eyeHeight * by);
}
