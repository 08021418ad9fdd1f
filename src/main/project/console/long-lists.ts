// A command whose list may be long gives an iterator, so that its rows are made only as they are sent.
import { UserError } from '#shared/errors.ts';

/** Rows in a list that is handed over in one piece. */
const MAX_WHOLE_LIST = 5_000_000;

export function isLazyList(value: unknown): value is IteratorObject<unknown> {
  return value instanceof Iterator;
}

/** Unlike `take`, it leaves the iterator open. */
export function nextRows<Row>(rows: Iterator<Row>, count: number): Row[] {
  const taken = [];
  for (let next; taken.length < count && !(next = rows.next()).done;) taken.push(next.value);
  return taken;
}

/** A command's value, with a lazy list read to its end. */
export function whole(value: unknown): unknown {
  if (!isLazyList(value)) return value;
  const rows = nextRows(value, MAX_WHOLE_LIST + 1);
  if (rows.length <= MAX_WHOLE_LIST) return rows;
  throw new UserError(
    `This list has more than ${MAX_WHOLE_LIST.toLocaleString('en')} rows. Ask for a part, or use "tickstone run", which prints any length.`,
  );
}
