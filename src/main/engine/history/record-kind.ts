// The registry of record kinds. One entry says how a kind is stored, replayed, summed up and put into words.
import type { BlockStates, StateId } from '#shared/blocks/states.ts';
import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Section } from '#shared/section.ts';
import type { ValueCoding } from '../ports.ts';
import type { Heading, RecordNumber, SourceLine } from './records.ts';

/** A record has a place if its kind is `placed`, up to five 32-bit values, and any attached objects. */
export interface RecordView {
  readonly kind: RecordKind;
  readonly number: RecordNumber;
  /** The earlier record that brought this one about. */
  readonly cause: RecordNumber;
  /** The function's line that was running when it was made. */
  readonly line: SourceLine | undefined;
  readonly dimension: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** Unlike `x`, `y` and `z`, this allocates. */
  readonly pos: Pos;
  /** The kind of the record before this one. */
  readonly previousKind: RecordKind | undefined;
  value(index: number): number;
  /** A value that came from `RecordBuilder.nameId`. */
  name(index: number): string;
  object(index: number): unknown;
}

/** Fills in the record that was just added. */
export interface RecordBuilder {
  readonly number: RecordNumber;
  at(dimension: number, x: number, y: number, z: number): this;
  values(a: number, b?: number, c?: number, d?: number, e?: number): this;
  /** It must never change afterwards. */
  attach(object: unknown): this;
  /** A value that stands for a text. Each text is stored once in a batch. */
  nameId(name: string): number;
}

export interface RecordOutput {
  add(kind: RecordKind): RecordBuilder;
}

/** Tables by name. A kind knows the type of its own. */
export type TablesByName = ReadonlyMap<string, unknown>;

/** What replay writes to. */
export interface ReplayTarget {
  readonly tables: TablesByName;
  readonly levels: readonly {
    readonly chunks: {
      get(x: number, y: number, z: number): StateId;
      set(x: number, y: number, z: number, state: StateId): unknown;
      section(sx: number, sy: number, sz: number): Section;
      replaceSection(sx: number, sy: number, sz: number, section: Section): unknown;
    };
  }[];
}

/** Sums up records, keeping the first and last value of each thing that they change. */
export interface NetChanges {
  /** About how many records it would write. */
  readonly size: number;
  /** Oldest first. Do not keep `record`: it moves on. */
  add(record: RecordView): void;
  writeTo(output: RecordOutput): void;
}

/** What an event says, but for its tick, type and number. */
export interface EventDescription {
  readonly text: string;
  readonly dimension?: string;
  readonly pos?: Pos;
  readonly [detail: string]: unknown;
}

/** What a kind may look up to put a record into words. */
export interface WordingContext {
  readonly states: BlockStates;
  readonly tables: TablesByName;
  /** A bulk edit is described as far as it lies in this box. */
  readonly within?: Box;
  dimensionId(dimension: number): string;
  importedData(dimension: number, pos: Pos): Compound | undefined;
  inputLabel(serial: number): string;
  describeAction(schedule: { readonly action: string; readonly data: Compound }): string;
  /** The text of another record, as an event of this type. */
  textOf(record: RecordNumber, type: string): string | undefined;
}

export interface RecordKindSpec {
  /** Stored in project files, as are `placed` and `values`, so none of the three ever changes. */
  readonly name: string;
  readonly placed?: boolean;
  readonly values?: readonly ValueCoding[];
  /** Stores the attached objects. It is called once for each batch, so what it returns may keep state. */
  objectWriter?(writer: ByteWriter): (record: RecordView) => void;
  objectReader?(reader: ByteReader, tables: TablesByName): (record: RecordBuilder) => void;

  /** It opens a step. Its first value is the tick. */
  readonly isStep?: boolean;
  /** Absent for a kind that changes nothing. */
  readonly change?: {
    /** Puts the recorded value into the world. No rule or listener runs, and nothing is recorded. */
    replay(record: RecordView, world: ReplayTarget, heading: Heading): void;
    /** Whether the world is as replay expects to find it. */
    fits(record: RecordView, world: ReplayTarget, heading: Heading): boolean;
    /** Kinds that change the same things name the same class, and share an instance. */
    readonly Net: new () => NetChanges;
  };

  /** Undefined keeps a record out of the event list. This runs over all of history, so it must not allocate. */
  eventType(record: RecordView): string | undefined;
  describe(record: RecordView, context: WordingContext, type: string): EventDescription;
  /** The same wherever the same thing happens again. Undefined keeps a record out of "why" chains. */
  linkKey?(record: RecordView): string | undefined;
  /** For a record at which a "why" chain ends: what to say of it, before its tick. */
  origin?(record: RecordView): string | undefined;
}

export interface RecordKind extends Required<Pick<RecordKindSpec, 'placed' | 'values' | 'isStep'>> {
  /** Its place in `RECORD_KINDS`. It is never stored. */
  readonly id: number;
  readonly name: string;
  readonly objectWriter: RecordKindSpec['objectWriter'];
  readonly objectReader: RecordKindSpec['objectReader'];
  readonly change: RecordKindSpec['change'];
  readonly eventType: RecordKindSpec['eventType'];
  readonly describe: RecordKindSpec['describe'];
  readonly linkKey: RecordKindSpec['linkKey'];
  readonly origin: RecordKindSpec['origin'];
}

const kinds: RecordKind[] = [];
export const RECORD_KINDS: readonly RecordKind[] = kinds;

/** Call it once, at the top level of the module that makes such records. */
export function defineRecordKind(spec: RecordKindSpec): RecordKind {
  const { name, placed = false, values = [], isStep = false } = spec;
  if (kinds.some((kind) => kind.name === name)) throw new Error(`Two kinds of record are named "${name}"`);
  // Every kind gets every field, in one order, so that reading them stays fast.
  const { objectWriter, objectReader, change, eventType, describe, linkKey, origin } = spec;
  const behaviour = { objectWriter, objectReader, change, eventType, describe, linkKey, origin };
  const kind = { id: kinds.length, name, placed, values, isStep, ...behaviour };
  kinds.push(kind);
  return kind;
}

export function recordKindNamed(name: string): RecordKind {
  const kind = kinds.find((each) => each.name === name);
  if (!kind) throw new UserError(`The history is damaged: it has an unknown kind of record, "${name}"`);
  return kind;
}

export function tableNamed<Table>(tables: TablesByName, name: string): Table {
  const table = tables.get(name);
  if (!table) throw new UserError(`The history is damaged: it refers to an unknown table, "${name}"`);
  return table as Table;
}
