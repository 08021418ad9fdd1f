import type { HistoryStore } from '../ports.ts';
import type { Passage } from './passages.ts';
import type { RecordNumber } from './records.ts';
import type { StoredScratch } from './scratch.ts';
import { EMPTY_TIMELINE, fromStored, toStored, type StoredForm, type Timeline } from './timeline.ts';

const DEFAULT_BUDGET = 512 * 2 ** 20;

/** A stop in the middle of a step. The world then holds the changes of a scratch run, and not those of the recording. */
export interface Stop<Run = StoredScratch> {
  readonly passage: Passage;
  readonly scratch: Run;
  /** What the debugger knows of it, as plain data. */
  readonly note: unknown;
}

/** Where the playhead stands, and on which timeline. */
export interface Head {
  readonly timeline: Timeline;
  readonly tick: number;
  readonly position: RecordNumber;
  readonly stop?: Stop;
  readonly lastSerial: number;
  /** Inputs up to this serial came with the project, and undo leaves them alone. */
  readonly setupSerial: number;
  /** The records before this one took in an imported world's state, and count as the start. */
  readonly importEnd?: RecordNumber;
  readonly budget: number;
  /** Names the rules and extensions that the latest ticks were simulated under. */
  readonly code: string | null;
}

const START: Head = {
  timeline: EMPTY_TIMELINE,
  tick: 0,
  position: 0,
  lastSerial: 0,
  setupSerial: 0,
  budget: DEFAULT_BUDGET,
  code: null,
};

export function readHead(store: HistoryStore): Head {
  const stored = store.readValue<StoredForm<Head>>('head');
  return stored ? fromStored(stored) : START;
}

export function writeHead(store: HistoryStore, head: Head): void {
  store.writeValue('head', toStored(head));
}
