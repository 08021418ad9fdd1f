/** Browsers refuse to lay out anything much taller. A longer list scrolls faster than its scrollbar. */
const MAX_HEIGHT = 8_000_000;
const PAGE_ROWS = 50;

interface ListMetrics {
  readonly count: number;
  readonly rowHeight: number;
  /** Of what can be seen. */
  readonly height: number;
}

export interface Page {
  readonly offset: number;
  readonly limit: number;
}

export function contentHeight({ count, rowHeight }: ListMetrics): number {
  return Math.min(count * rowHeight, MAX_HEIGHT);
}

/** How many pixels of rows pass for each pixel scrolled. */
export function scrollRatio(list: ListMetrics): number {
  const full = list.count * list.rowHeight;
  return full <= MAX_HEIGHT ? 1 : (full - list.height) / (MAX_HEIGHT - list.height);
}

/** The rows in sight, from `first` up to `end`, and where in the content the first goes. */
export function rowsInSight(
  list: ListMetrics,
  scrollTop: number,
): { first: number; end: number; top: number } {
  const scrolled = Math.max(0, Math.min(scrollTop, contentHeight(list) - list.height));
  const passed = scrolled * scrollRatio(list);
  // One more on each side lets Tab move on to a row that is out of sight.
  const first = Math.max(0, Math.floor(passed / list.rowHeight) - 1);
  const end = Math.min(list.count, Math.ceil((passed + list.height) / list.rowHeight) + 1);
  return { first, end, top: scrolled - passed + first * list.rowHeight };
}

/** Rounded outwards, so that a little scrolling asks for nothing new. */
export function pageAround(first: number, end: number): Page {
  const offset = Math.max(0, Math.floor(first / PAGE_ROWS - 0.5)) * PAGE_ROWS;
  return { offset, limit: Math.ceil(end / PAGE_ROWS + 0.5) * PAGE_ROWS - offset };
}

export const FIRST_PAGE: Page = { offset: 0, limit: 2 * PAGE_ROWS };
