import type { Pos } from '#shared/geometry.ts';

/** A record is known by its number: its place in the recording, counted from 0. */
export type RecordNumber = number;
export const NO_CAUSE: RecordNumber = -1;

export type Heading = 'forwards' | 'backwards';

/** A line of a function. Make one when the line is linked, and keep it: batches tell lines apart by identity. */
export interface SourceLine {
  readonly function: string;
  /** From 1, as in the file. */
  readonly line: number;
}

/** Something that happened and changed nothing by itself, such as a message or an error. */
export interface LoggedEvent {
  readonly type: string;
  readonly text: string;
  readonly dimension?: number;
  readonly pos?: Pos;
  /** JSON. */
  readonly data?: Readonly<Record<string, unknown>>;
}
