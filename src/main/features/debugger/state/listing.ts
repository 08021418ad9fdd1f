import type { StateRow } from '#shared/api/debugging/state.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';

interface ListingContext {
  /** The last step's records, by `keyOf`. */
  readonly changes: ReadonlyMap<string, readonly RecordView[]>;
  /** Undefined where a tree is being filtered, and so gives all its leaves in a flat list. */
  readonly toggled: ReadonlySet<string> | undefined;
}

/** One kind of state, as rows. */
export interface Listing {
  /** What a record changes, if it is state of this kind. */
  keyOf(record: RecordView): string | undefined;
  /** Most rows are only counted, so each is worded when it is asked for. */
  rows(context: ListingContext): Iterable<() => StateRow>;
}
