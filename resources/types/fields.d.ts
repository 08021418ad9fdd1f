interface Labelled {
  /** Its name in forms. By default this is made from its key. */
  readonly label?: string;
  /** Keeps it out of forms, as for a schedule's token. */
  readonly hidden?: boolean;
}

interface Mirroring {
  /** For a block: a state property that holds the same value. Changing either changes the other. */
  readonly property?: string;
}

/** Saved as a byte. */
export interface BooleanField extends Labelled, Mirroring {
  readonly type: 'boolean';
  readonly default?: boolean;
}

/** Saved as an int if `integer`, or else as a double. Only a bounded integer can mirror a property. */
export interface NumberField extends Labelled, Mirroring {
  readonly type: 'number';
  readonly default?: number;
  readonly integer?: boolean;
  readonly min?: number;
  readonly max?: number;
}

export interface StringField extends Labelled {
  readonly type: 'string';
  readonly default?: string;
  /** Allows only `#rrggbb`, and shows a colour picker. */
  readonly colour?: boolean;
}

/** Saved as a string. By default it has the first of its values. */
export interface EnumField extends Labelled, Mirroring {
  readonly type: 'enum';
  readonly values: readonly string[];
  readonly default?: string;
}

export interface ListField extends Labelled {
  readonly type: 'list';
  readonly of: Field;
  readonly default?: readonly FieldValue[];
}

/** A whole number of 64 bits. */
export interface LongField extends Labelled {
  readonly type: 'long';
  readonly default?: bigint;
}

export interface CompoundField extends Labelled {
  readonly type: 'compound';
  readonly fields: Fields;
  /** What this leaves out has its own field's default. */
  readonly default?: { readonly [key: string]: FieldValue };
}

export type Field =
  BooleanField | NumberField | LongField | StringField | EnumField | ListField | CompoundField;
export type FieldValue =
  boolean | number | bigint | string | readonly FieldValue[] | { readonly [key: string]: FieldValue };

/** One declaration gives a record its type, its NBT form, its checks and its form in the editor. */
export type Fields = Readonly<Record<string, Field>>;

type ValueOf<Each> = Each extends { readonly type: 'enum'; readonly values: readonly (infer Word)[] }
  ? Word
  : Each extends { readonly type: 'list'; readonly of: infer Item }
    ? Field extends Item
      ? readonly FieldValue[]
      : readonly ValueOf<Item>[]
    : Each extends { readonly type: 'boolean' }
      ? boolean
      : Each extends { readonly type: 'number' }
        ? number
        : Each extends { readonly type: 'long' }
          ? bigint
          : Each extends { readonly type: 'compound'; readonly fields: infer Inner extends Fields }
            ? Values<Inner>
            : string;

export type Values<Declared extends Fields> = { readonly [Key in keyof Declared]: ValueOf<Declared[Key]> };
