import { isAirName, type BlockState, type Properties, type StateId } from '#shared/blocks/states.ts';
import { DIRECTION_NAMES, NORTH, type Direction, type DirectionName } from '#shared/direction.ts';
import { PLAIN_CUBE, type Faces } from './material.ts';

type PropertyValue = string | number | boolean;

export interface BlockRegistry {
  readonly air: Block;
  block(state: StateId): Block;
  /** A block's default state. */
  plain(name: string): Block;
  /** Properties that are left out take their defaults. */
  named(name: string, properties?: Properties): Block;
}

/** A fluid as the tick queue knows it. Still and flowing water are two of these. */
export interface FluidType {
  readonly name: string;
  /** The block that is left when one that stands in it is broken. */
  readonly source: string;
}

let memoSlots = 0;

/** A block state with all that the simulation asks of it worked out once. There is one for each state. */
export class Block {
  readonly id: StateId;
  readonly name: string;
  /** Its name without `minecraft:`. Blocks from elsewhere keep their namespace. */
  readonly shortName: string;
  /** The same for all states of one name, and quicker to compare. It differs from run to run. */
  readonly type: number;
  /** Whole: any that a file left out have their defaults. */
  readonly properties: Properties;
  readonly isAir: boolean;
  readonly facing: Direction;
  readonly powered: boolean;
  readonly power: number;

  /** Read it with `hooksOf`. */
  hooks: unknown = undefined;
  material = PLAIN_CUBE;
  /** The same for states that differ only in the signal that they carry. It differs from run to run. */
  layout = 0;
  /** The sides on which it may send a signal. */
  outputs: Faces = 0;
  /** It sends no signal and heeds no update, as with air and stone. */
  isInert = false;
  /** The fluid that it is, or stands in. */
  fluid: FluidType | undefined = undefined;
  /** The answers of `perBlock` functions. */
  readonly memos: unknown[] = [];

  readonly registry: BlockRegistry;
  private readonly variants = new Map<string, Map<PropertyValue, Block>>();

  constructor(registry: BlockRegistry, state: BlockState, type: number, properties: Properties) {
    this.registry = registry;
    this.id = state.id;
    // A property key is interned, so comparing it with a literal compares no characters.
    [this.name] = Object.keys({ [state.name]: true });
    this.shortName = state.name.replace(/^minecraft:/, '');
    this.type = type;
    this.properties = properties;
    this.isAir = isAirName(state.name);
    const facing = DIRECTION_NAMES.indexOf(properties.facing as DirectionName);
    this.facing = facing < 0 ? NORTH : (facing as Direction);
    this.powered = this.is('powered');
    this.power = this.number('power');
  }

  has(property: string): boolean {
    return Object.hasOwn(this.properties, property);
  }

  is(property: string): boolean {
    return this.properties[property] === 'true';
  }

  number(property: string): number {
    return Number(this.properties[property]) | 0;
  }

  /** The same type of block with one property changed. One that it does not have is left out. */
  with(property: string, value: PropertyValue): Block {
    return this.variants.get(property)?.get(value) ?? this.findVariant(property, value);
  }

  private findVariant(property: string, value: PropertyValue): Block {
    const text = String(value);
    const same = !this.has(property) || this.properties[property] === text;
    const variant = same ? this : this.registry.named(this.name, { ...this.properties, [property]: text });
    this.variants.set(property, (this.variants.get(property) ?? new Map()).set(value, variant));
    return variant;
  }
}

/** Turns a function of a block state into a table look-up. */
export function perBlock<Answer>(compute: (block: Block) => Answer): (block: Block) => Answer {
  const slot = memoSlots++;
  return (block) => (block.memos[slot] ??= compute(block)) as Answer;
}
