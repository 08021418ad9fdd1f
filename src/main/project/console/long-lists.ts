// A command whose list may be long gives an iterator, so that its rows are made only as they are sent.
import { UserError } from '#shared/errors.ts';

/** Rows in a list that is handed over in one piece. */
const MAX_WHOLE_LIST = 5_000_000;

/** A command's value that is a lazy list, or an object with one under `key`. */
export interface LazyList {
  readonly rows: IteratorObject<unknown>;
  readonly key?: string;
  /** The value, with these rows in the list's place. */
  with(rows: unknown[]): unknown;
}

export function lazyListIn(value: unknown): LazyList | undefined {
  if (value instanceof Iterator) return { rows: value, with: (rows) => rows };
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const [key, rows] = Object.entries(value).find(([, item]) => item instanceof Iterator) ?? [];
  return key === undefined ? undefined : { rows, key, with: (some) => ({ ...value, [key]: some }) };
}

/** Unlike `take`, it leaves the iterator open. */
export function nextRows<Row>(rows: Iterator<Row>, count: number): Row[] {
  const taken = [];
  for (let next; taken.length < count && !(next = rows.next()).done;) taken.push(next.value);
  return taken;
}

/** A command's value, with a lazy list read to its end. */
export function readWhole(value: unknown): unknown {
  const list = lazyListIn(value);
  if (!list) return value;
  const rows = nextRows(list.rows, MAX_WHOLE_LIST + 1);
  if (rows.length <= MAX_WHOLE_LIST) return list.with(rows);
  throw new UserError(
    `This list has more than ${MAX_WHOLE_LIST.toLocaleString('en')} rows. Ask for a part, or use "tickstone run", which prints any length.`,
  );
}
