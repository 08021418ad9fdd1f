export type Pos = readonly [x: number, y: number, z: number];

/** Both corners are inside the box. */
export interface Box {
  readonly min: Pos;
  readonly max: Pos;
}

/** NBT as plain values. A number that was read keeps its type. A new one is an int if whole, or else a double. */
export type NbtValue =
  number | bigint | string | Int8Array | Int32Array | BigInt64Array | readonly NbtValue[] | Nbt;

export interface Nbt {
  readonly [key: string]: NbtValue;
}

declare const TYPE: unique symbol;

/** A number that is to be saved as one type. They come from `nbt`. */
export interface TypedNumber {
  readonly [TYPE]: true;
}

/** Data that is being written, in which any number may be given a type. */
export type Typed<Data> = Data extends number
  ? Data | TypedNumber
  : Data extends string | bigint | boolean | undefined | ArrayBufferView
    ? Data
    : Data extends readonly (infer Item)[]
      ? readonly Typed<Item>[]
      : { readonly [Key in keyof Data]: Typed<Data[Key]> };

/** A long is written as a bigint. */
export type NumberTypes = Readonly<
  Record<'byte' | 'short' | 'int' | 'float' | 'double', (value: number) => TypedNumber>
>;

export interface BlockState {
  /** With its namespace. */
  readonly name: string;
  readonly properties: Readonly<Record<string, string>>;
  /** Such as `minecraft:lever[face=floor,facing=north,powered=false]`. */
  readonly text: string;
}

/** One dimension, as it stands at the playhead. */
export interface WorldView {
  /** Such as `minecraft:overworld`. */
  readonly dimension: string;
  readonly tick: number;
  block(pos: Pos): BlockState;
  /** The block entity there. */
  nbt(pos: Pos): Nbt | undefined;
  /** The strongest redstone signal that reaches a position, from 0 to 15. */
  power(pos: Pos): number;
  /** The same moment in another dimension. */
  in(dimension: string): this;
}

/** What a handler is given. It can be written to only until that handler returns. */
export interface World extends WorldView {
  /** `state` is as in `setblock`. Sends block updates unless `strict`. Returns whether it changed. */
  setBlock(pos: Pos, state: string, options?: { readonly strict?: boolean }): boolean;
  /** Runs a command as a schedule would, with `~` counted from `origin`, and returns its value. */
  run(command: string, origin?: Pos): unknown;
  /** Cancels the schedule with this token, or all with this name. Returns how many there were. */
  cancel(tokenOrName: string): number;
  /** A whole number from 0 up to, but not including, `bound`. Unlike `Math.random`, it rewinds. */
  random(bound: number): number;
  /** Adds a message to the event list. */
  say(text: string): void;
}

/** In ticks. A repeat with neither `times` nor `duration` goes on until it is cancelled. */
export type Timing =
  | { readonly delay: number }
  | {
      readonly every: number;
      readonly times?: number;
      readonly duration?: number;
      /** Ticks until the first firing, where that is not one interval. */
      readonly delay?: number;
    };

/** What a handler is told when its schedule fires. */
export interface Firing {
  readonly world: World;
  readonly pos: Pos;
  /** Tells one use of an action from another; 0 unless it was given. */
  readonly id: number;
  readonly data: Nbt;
  /** Cancels the rest of this schedule. Empty where the action was performed without one. */
  readonly token: string;
  /** How many firings follow this one, so 0 at an animation's last frame. Infinity for an endless repeat. */
  readonly remaining: number;
}

export type FiringOptions = Partial<Pick<Firing, 'pos' | 'id'>> & { readonly data?: Typed<Nbt> };

export type ScheduleOptions = Timing & FiringOptions & { readonly name?: string };

export interface ActionDefinition {
  /** Its name in the schedule form. */
  readonly label?: string;
  /** What a schedule with this data does, in a few words, for the timeline and the lists. By default, the label. */
  describe?(data: Nbt): string;
  run(firing: Firing): void;
}

export interface Action {
  /** Returns a token: a plain string, which still cancels the schedule after a reopen. */
  schedule(world: World, options: ScheduleOptions): string;
  /** For asynchronous code: runs the action now, as an input that the user can undo. */
  perform(options?: FiringOptions & { readonly dimension?: string }): Promise<void>;
}
