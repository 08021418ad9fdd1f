import { clamp } from '#shared/clamp.ts';
import {
  EMPTY_COMPOUND,
  MAX_TAG_DEPTH,
  numberOf,
  tag,
  tagsEqual,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { BODY_FIELDS } from './body-fields.ts';
import { Body } from './body.ts';
import { totalOf } from './living/attribute-list.ts';
import { attributeOf } from './living/attributes.ts';
import { scaled, sizeOf, type Size } from './types/entity-type.ts';
import type { Field } from './types/field.ts';

const CROUCHING = sizeOf(0.6, 1.5, 1.27);
/** Attributes limit health, and a text may name any other key. */
const LOADED_LAST = ['Health', 'text'];
/** Each passenger lies in a list in a compound, and its own data needs room too. */
export const MAX_RIDING_DEPTH = MAX_TAG_DEPTH / 4;

interface Memo {
  readonly data: Compound;
  readonly read: unknown;
  readonly answer: unknown;
}

function same(a: Tag | undefined, b: Tag | undefined): boolean {
  return a === b || (a !== undefined && tagsEqual(a, b));
}

/**
 * One entity. A handle holds good until the next rewind: across steps, keep its UUID.
 * `get` and `set` are `save` and `load` for one top-level key, at the cost of that key alone.
 */
export class Entity extends Body {
  private knownData = EMPTY_COMPOUND;
  private knownAt = -1;
  private memo: Memo | undefined = undefined;
  private sizedFor: Compound | undefined = undefined;
  private sized: Size = this.type.size;

  /** What is stored beyond the columns, with no defaults. Read it through `get`, and change it through `set`. */
  get data(): Compound {
    if (this.detachedData) return this.detachedData;
    const { host } = this;
    if (this.knownAt !== host.dataRevision) this.knownData = host.dataOf(this.id);
    this.knownAt = host.dataRevision;
    return this.knownData;
  }

  get size(): Size {
    const { type } = this;
    if (!type.resize && !type.living) return type.size;
    const { data } = this;
    if (this.isPlayer && this.is('crouching')) return scaled(CROUCHING, this.attribute('scale'));
    if (data !== this.sizedFor) {
      const size = type.resize?.(type.size, data) ?? type.size;
      this.sized = type.living ? scaled(size, this.attribute('scale')) : size;
      this.sizedFor = data;
    }
    return this.sized;
  }

  get eyeHeight(): number {
    return this.size.eyeHeight;
  }

  /** What `read` makes of its data, which is slow to read. The last answer is kept until the data changes. */
  remembered<Answer>(read: (entity: Entity) => Answer): Answer {
    const { data } = this;
    if (this.memo?.data !== data || this.memo.read !== read) this.memo = { data, read, answer: read(this) };
    return this.memo.answer as Answer;
  }

  /** An attribute's value, by today's name with no namespace, such as `max_health`. 0 if it has no such. */
  attribute(name: string): number {
    const attribute = attributeOf(this, name);
    return attribute ? totalOf(attribute) : 0;
  }

  get(key: string): Tag | undefined {
    const column = BODY_FIELDS.get(key);
    if (column) return column.get(this);
    const field = this.type.fields.get(key);
    if (field) return this.fieldValue(key, field);
    if (key === 'Passengers') return this.savePassengers((passenger) => passenger.save());
    return this.type.complete ? undefined : this.data.get(key);
  }

  /** A numeric field's value, or 0. */
  number(key: string): number {
    return numberOf(this.get(key)) ?? 0;
  }

  /**
   * Loads one key as the game would: a field takes its own type, and undefined gives it its default.
   * Any other key is kept as it is, unless all the type's fields are known.
   */
  set(key: string, given: Tag | undefined): void {
    const column = BODY_FIELDS.get(key);
    const field = this.type.fields.get(key);
    if (given && field?.resolved) given = this.host.resolveText(this, given);
    if (column) column.set?.(this, given);
    else if (key === 'Health' && this.type.living) this.setHealth(numberOf(given) ?? this.number(key));
    else if (field) this.setField(key, field, given && field.read(given, this.type.version));
    else if (!this.type.complete && key !== 'Passengers') this.store(key, given);
  }

  /** As `data get entity` gives it, and so with no `id`. */
  save(): Compound {
    const { fields, complete } = this.type;
    const saved = new Map<string, Tag>();
    const others = complete ? [] : [...this.data.keys()].filter((key) => !fields.has(key)).sort();
    for (const key of [...BODY_FIELDS.keys(), ...fields.keys(), ...others, 'Passengers']) {
      const value = fields.get(key)?.unsaved ? undefined : this.get(key);
      if (value) saved.set(key, value);
    }
    return saved;
  }

  /** Takes in a whole compound, as `data merge entity` does. Its UUID and its passengers stay as they are. */
  load(nbt: Compound): void {
    const before = this.save();
    const keys = [...new Set([...before.keys(), ...nbt.keys()])];
    this.loadKeys(
      nbt,
      keys.filter((key) => !same(before.get(key), nbt.get(key))),
    );
  }

  loadKeys(nbt: Compound, keys: readonly string[]): void {
    for (const key of keys) if (!LOADED_LAST.includes(key)) this.set(key, nbt.get(key));
    for (const key of LOADED_LAST) if (keys.includes(key)) this.set(key, nbt.get(key));
  }

  /** Keeps it between 0 and the maximum. At 0 it is dying. */
  setHealth(health: number): void {
    const kept = clamp(health || 0, 0, this.attribute('max_health'));
    if (Math.fround(kept) !== this.number('Health')) this.store('Health', tag.float(kept));
    if (kept <= 0 === this.is('dead')) return;
    this.catchUp();
    this.store('DeathTime', undefined);
    this.setFlag('dead', kept <= 0);
    this.needTurn();
  }

  /** Writes a key of `data` as it is. */
  store(key: string, value: Tag | undefined): void {
    const { data } = this;
    if (same(data.get(key), value)) return;
    const changed = new Map(data);
    if (value) changed.set(key, value);
    else changed.delete(key);
    this.host.writeData(this, changed);
  }

  /** Players are saved apart from what they ride. */
  savePassengers(save: (passenger: this) => Compound): Tag | undefined {
    const saved = this.passengers
      .filter((passenger) => !passenger.isPlayer)
      .map((passenger) => tag.compound(new Map([['id', tag.string(passenger.type.id)], ...save(passenger)])));
    return saved.length > 0 ? tag.list(saved) : undefined;
  }

  private fieldValue(key: string, field: Field): Tag | undefined {
    const { version } = this.type;
    const stored = this.data.get(key);
    // What came from a file or from the editor is stored as it came.
    const given = stored && this.identity.adopted ? field.read(stored, version) : stored;
    const value = given ?? (field.fallsBackIf?.(this.data) === false ? undefined : field.fallback);
    if (!value || !field.advance) return value;
    const ticks = this.ticksRun;
    return ticks > 0 ? field.advance(value, ticks, this) : value;
  }

  /** Time stands still for an entity until it enters the table. */
  private get ticksRun(): number {
    return this.inTable ? this.host.clock - this.state.asOf : 0;
  }

  private setField(key: string, field: Field, value: Tag | undefined): void {
    if (same(this.fieldValue(key, field), value ?? field.fallback)) return;
    if (field.advance && this.ticksRun > 0) this.catchUp();
    this.store(key, value);
    if (field.timed) this.needTurn();
  }

  /** Stores the present value of each field that changes with time. */
  private catchUp(): void {
    for (const key of this.type.running) {
      const value = this.get(key);
      if (!same(value, this.data.get(key) ?? this.type.fields.get(key)?.fallback)) this.store(key, value);
    }
    this.host.writeState(this, { asOf: this.host.clock });
  }
}
