import type { z } from 'zod';
import type { StatePage, stateRequests, StateRow } from '#shared/api/debugging/state.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Debugger } from '../debugger.ts';
import { lastChanges } from './last-step.ts';
import { LISTINGS } from './listings.ts';

/** The rows are read in one go, since the next tick would change them. This keeps that short. */
const MAX_ROWS_READ = 200_000;

type Question = z.output<(typeof stateRequests)['state.rows']['params']>;

/** Scores, command storage, entities, bossbars and game rules, as lists. */
export function stateFeature({ workspace, past }: Debugger): Feature<typeof stateRequests> {
  function* page({ kind, search, changedOnly, toggled, offset = 0, limit }: Question): Scan<StatePage> {
    const listing = LISTINGS[kind](workspace.game);
    const { tick, withinTick, inFunction } = workspace.status;
    const now = { tick, position: past.upTo(), withinTick: withinTick || inFunction };
    const changes = yield* lastChanges(past, now, listing.keyOf);
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    const passes = ({ name, detail, value, changed }: StateRow): boolean =>
      (changed || !changedOnly) &&
      words.every((word) => `${name} ${detail} ${value}`.toLowerCase().includes(word));
    const isFiltered = changedOnly || words.length > 0;

    const rows: StateRow[] = [];
    let [read, total] = [0, 0];
    for (const makeRow of listing.rows({ changes, toggled: isFiltered ? undefined : new Set(toggled) })) {
      if (++read > MAX_ROWS_READ) break;
      if (isFiltered && !passes(makeRow())) continue;
      if (total++ >= offset && rows.length < limit) rows.push(makeRow());
    }
    return { total, offset, rows, partial: read > MAX_ROWS_READ };
  }

  return { requests: { 'state.rows': (question) => past.readInSlices(() => page(question)) } };
}
