import type { Field, Fields, FieldValue } from 'tickstone';
import type { BlockType } from '#shared/blocks/catalog.ts';
import { UserError } from '#shared/errors.ts';
import { defaultOf, demandOf, readFields, writeFields, type FieldValues } from '#shared/fields.ts';
import { compoundsEqual, tag, type Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';

/** How many values a field that mirrors a property may have. */
const MAX_PROPERTY_VALUES = 256;
/** A block entity keeps its type and its place under these. */
const RESERVED = ['id', 'x', 'y', 'z'];

interface Mirror {
  readonly key: string;
  readonly field: Field;
  readonly property: string;
}

/** A type of block with declared fields. It keeps each block's NBT and state in step. */
export class SyncedBlock {
  readonly id: string;
  readonly label: string;
  readonly fields: Fields;
  readonly type: BlockType;
  private readonly mirrors: readonly Mirror[];

  constructor(id: string, label: string, fields: Fields) {
    const reserved = RESERVED.find((key) => key in fields);
    if (reserved)
      throw new UserError(`A block cannot have a field called ${reserved}: its block entity needs that name`);
    this.id = id;
    this.label = label;
    this.fields = fields;
    this.mirrors = Object.entries(fields).flatMap(([key, field]) =>
      'property' in field && field.property ? { key, field, property: field.property } : [],
    );
    this.type = {
      name: id,
      properties: Object.fromEntries(this.mirrors.map((mirror) => [mirror.property, choicesOf(mirror)])),
      defaults: Object.fromEntries(
        this.mirrors.map(({ property, field }) => [property, String(defaultOf(field))]),
      ),
    };
    if (Object.keys(this.type.defaults).length < this.mirrors.length)
      throw new UserError(`Two fields of ${id} mirror one property`);
  }

  /** The state has the last word, since a write without updates changes only that. */
  read(ref: BlockRef): FieldValues {
    const values = { ...readFields(this.fields, ref.data) };
    for (const { key, field, property } of this.mirrors) {
      const value = parseProperty(field, ref.block.properties[property]);
      if (!demandOf(field, value)) values[key] = value;
    }
    return values;
  }

  /** Saves every field, and keeps any other tags. Returns whether anything changed. */
  write(ref: BlockRef, changes: Readonly<Record<string, unknown>> = {}): boolean {
    const { fields } = this;
    const before = ref.data;
    const nbt: Compound = new Map([
      ...(before ?? []),
      ['id', tag.string(this.id)],
      ...writeFields(fields, this.read(ref)),
      ...writeFields(fields, changes),
    ]);
    ref.setData(nbt);
    const values = readFields(fields, nbt);
    const block = this.mirrors.reduce(
      (state, { key, property }) => state.with(property, String(values[key])),
      ref.block,
    );
    return ref.set(block) || !compoundsEqual(before, nbt);
  }

  /** Takes in NBT that an edit has written: the state follows the mirrored fields that it names. */
  adopt(ref: BlockRef): void {
    const stored = readFields(this.fields, ref.data);
    const named = this.mirrors.filter(({ key }) => ref.data?.has(key));
    this.write(ref, Object.fromEntries(named.map(({ key }) => [key, stored[key]])));
  }
}

function choicesOf({ key, field }: Mirror): string[] {
  if (field.type === 'boolean') return ['true', 'false'];
  if (field.type === 'enum' && field.values.every((value) => /^[a-z0-9_]+$/.test(value)))
    return [...field.values];
  if (field.type === 'number' && field.integer) {
    const { min = -Infinity, max = Infinity } = field;
    if (min >= 0 && max - min < MAX_PROPERTY_VALUES)
      return Array.from({ length: max - min + 1 }, (_, step) => String(min + step));
  }
  throw new UserError(
    `To mirror a property, ${key} must be a boolean, an enum of lower-case words, or an integer from 0 up with at most ${MAX_PROPERTY_VALUES} values`,
  );
}

function parseProperty(field: Field, text: string): FieldValue {
  if (field.type === 'boolean') return text === 'true';
  return field.type === 'number' ? Number(text) : text;
}
