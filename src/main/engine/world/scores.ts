import type { ByteWriter } from '#shared/bytes.ts';
import type { Journal, PendingChanges } from '../history/journal.ts';
import { recordScore, SCORE, SCORES, scoreKey, type ScoreTable } from '../history/kinds/scores.ts';
import type { SourceLine } from '../history/records.ts';
import type { RowKey, StateStore } from '../ports.ts';
import { RowLog, type RowCodec } from './row-log.ts';
import type { WorldTable } from './table.ts';

interface ScoreEntry {
  readonly objective: string;
  readonly holder: string;
  readonly value: number;
}

/** Where a score lives while it is set. It leaves the table at the end of the step that unsets it. */
class Slot {
  readonly objective: string;
  readonly holder: string;
  readonly key: string;
  value: number | undefined = undefined;
  /** The value that history last heard of. */
  recorded: number | undefined = undefined;
  line: SourceLine | undefined = undefined;
  dirty = false;

  constructor(objective: string, holder: string) {
    this.objective = objective;
    this.holder = holder;
    this.key = scoreKey(objective, holder);
  }
}

const NO_SLOT = new Slot('', '');

const CODEC: RowCodec<ScoreEntry> = {
  name: SCORES,
  key: ({ objective, holder }) => scoreKey(objective, holder),
  write(writer, { objective, holder, value }) {
    writer.symbol(objective);
    writer.symbol(holder);
    writer.int(value);
  },
  read: (reader) => ({ objective: reader.symbol(), holder: reader.symbol(), value: reader.int() }),
};

/** One score, found once. It stays valid through resets, rewinds and reloads, and the table keeps no hold on it. */
export class ScoreCell {
  readonly objective: string;
  readonly holder: string;
  private readonly scores: Scores;
  private readonly journal: Journal;
  private slot = NO_SLOT;

  constructor(scores: Scores, journal: Journal, objective: string, holder: string) {
    this.scores = scores;
    this.journal = journal;
    this.objective = objective;
    this.holder = holder;
  }

  /** Undefined while it is unset. */
  get(): number | undefined {
    return (
      this.slot.value ?? (this.slot = this.scores.findSlot(this.objective, this.holder) ?? NO_SLOT).value
    );
  }

  /** Wraps to 32 bits. */
  set(value: number): void {
    const slot = this.slot.dirty ? this.slot : this.open();
    slot.value = value | 0;
    slot.line = this.journal.line;
  }

  reset(): void {
    this.scores.reset(this.objective, this.holder);
  }

  private open(): Slot {
    if (this.slot.value === undefined) this.slot = this.scores.slotFor(this.objective, this.holder);
    return this.scores.markDirty(this.slot);
  }
}

/** 32-bit integers by objective and holder. Writes within a step are recorded once, net. */
export class Scores implements WorldTable, ScoreTable, PendingChanges {
  readonly name = SCORES;
  private readonly journal: Journal;
  private readonly slots = new Map<RowKey, Slot>();
  private readonly byObjective = new Map<string, Map<string, Slot>>();
  private readonly byHolder = new Map<string, Map<string, Slot>>();
  private readonly dirty: Slot[] = [];
  // Saving follows a flush, so every slot then has a value.
  private readonly log = new RowLog(CODEC, this.slots as ReadonlyMap<RowKey, ScoreEntry>);

  constructor(journal: Journal) {
    this.journal = journal;
  }

  get size(): number {
    return this.slots.size;
  }

  /** For names that are known ahead. Where they vary, as an entity's do, use `get` and `set`. */
  cell(objective: string, holder: string): ScoreCell {
    return new ScoreCell(this, this.journal, objective, holder);
  }

  get(objective: string, holder: string): number | undefined {
    return this.findSlot(objective, holder)?.value;
  }

  /** Wraps to 32 bits. */
  set(objective: string, holder: string, value: number): void {
    this.write(this.slotFor(objective, holder), value | 0);
  }

  reset(objective: string, holder: string): void {
    const slot = this.findSlot(objective, holder);
    if (slot?.value !== undefined) this.write(slot, undefined);
  }

  /** Sorted by holder. */
  ofObjective(objective: string): ScoreEntry[] {
    return entriesOf(this.byObjective.get(objective));
  }

  /** Sorted by objective. */
  ofHolder(holder: string): ScoreEntry[] {
    return entriesOf(this.byHolder.get(holder));
  }

  /** Those that have a score, sorted. */
  holders(): string[] {
    const hasScore = (slots: Map<string, Slot>): boolean =>
      slots.values().some(({ value }) => value !== undefined);
    return [...this.byHolder].flatMap(([holder, slots]) => (hasScore(slots) ? holder : [])).sort();
  }

  flush(): void {
    for (const slot of this.dirty) {
      slot.dirty = false;
      if (slot.value !== slot.recorded) {
        recordScore(
          this.journal.addNet(SCORE, slot.line),
          slot.objective,
          slot.holder,
          slot.recorded,
          slot.value,
        );
        this.log.note(slot.key);
      }
      this.settle(slot, slot.value);
    }
    this.dirty.length = 0;
  }

  restore(objective: string, holder: string, value: number | undefined): void {
    const slot = this.slotFor(objective, holder);
    this.settle(slot, value);
    this.log.note(slot.key);
  }

  load(store: StateStore): void {
    for (const slot of this.dirty.splice(0)) slot.dirty = false;
    this.log.load(store, (key, entry) => {
      const slot = entry ? this.slotFor(entry.objective, entry.holder) : this.slots.get(key);
      if (slot) this.settle(slot, entry?.value);
    });
  }

  save(store: StateStore): RowKey[] {
    return this.log.save(store);
  }

  digest(writer: ByteWriter): void {
    for (const entry of entriesOf(this.slots)) CODEC.write(writer, entry);
  }

  /** For `ScoreCell`, as are the next two. */
  findSlot(objective: string, holder: string): Slot | undefined {
    return this.byObjective.get(objective)?.get(holder);
  }

  slotFor(objective: string, holder: string): Slot {
    let slot = this.findSlot(objective, holder);
    if (slot) return slot;
    slot = new Slot(objective, holder);
    this.slots.set(slot.key, slot);
    addTo(this.byObjective, objective, holder, slot);
    addTo(this.byHolder, holder, objective, slot);
    return slot;
  }

  markDirty(slot: Slot): Slot {
    if (slot.dirty) return slot;
    slot.dirty = true;
    if (this.dirty.push(slot) === 1) this.journal.flushLater(this);
    return slot;
  }

  private write(slot: Slot, value: number | undefined): void {
    this.markDirty(slot).value = value;
    slot.line = this.journal.line;
  }

  private settle(slot: Slot, value: number | undefined): void {
    slot.value = slot.recorded = value;
    if (value !== undefined) return;
    this.slots.delete(slot.key);
    removeFrom(this.byObjective, slot.objective, slot.holder);
    removeFrom(this.byHolder, slot.holder, slot.objective);
  }
}

function addTo(index: Map<string, Map<string, Slot>>, outer: string, inner: string, slot: Slot): void {
  index.set(outer, (index.get(outer) ?? new Map()).set(inner, slot));
}

function removeFrom(index: Map<string, Map<string, Slot>>, outer: string, inner: string): void {
  const slots = index.get(outer);
  if (slots?.delete(inner) && slots.size === 0) index.delete(outer);
}

function entriesOf(slots: ReadonlyMap<RowKey, Slot> | undefined): ScoreEntry[] {
  return [...(slots?.values() ?? [])]
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .flatMap(({ objective, holder, value }) => (value === undefined ? [] : { objective, holder, value }));
}
