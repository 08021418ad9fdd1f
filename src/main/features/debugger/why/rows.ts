import type { ChainRow } from '#shared/api/debugging/why.ts';
import { samePos, type Pos } from '#shared/geometry.ts';
import { blockChange } from '../../../engine/history/kinds/blocks.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { Debugger } from '../debugger.ts';
import { tickOf } from '../past/time-points.ts';
import { linkAt, type CauseChain } from './chain.ts';
import type { FoldedRow } from './folding.ts';

/** How many links of a run are read to draw its way. */
const MAX_DRAWN = 512;

export function rowView(shared: Debugger, chain: CauseChain, row: FoldedRow): ChainRow {
  if (typeof row === 'number') return linkAt(shared, chain, row);
  const { recording, world } = shared.past;
  const { offset } = row;
  if ('period' in row) {
    const [later, earlier] = [offset - row.period, offset].map((at) => tickOf(recording, chain.records[at]));
    return { kind: 'repetition', ...row, ticksPerRound: later - earlier };
  }

  const changes = chain.records
    .slice(offset - 1, offset + Math.min(row.count, MAX_DRAWN))
    .map((number) => recording.record(number) as RecordView);
  const path: Pos[] = [];
  for (const { pos } of changes) {
    // Fading dust passes power back and forth, so loops are cut out of the path.
    const seen = path.findIndex((earlier) => samePos(earlier, pos));
    if (seen < 0) path.push(pos);
    else path.length = seen + 1;
  }
  const [first] = changes;
  return {
    kind: 'relay',
    ...row,
    block: world.states.get(blockChange(first).after).name,
    dimension: world.levels[first.dimension].id,
    path,
  };
}
