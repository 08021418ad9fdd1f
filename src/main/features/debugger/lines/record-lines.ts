// Finds which run of a line made a record. A line may run many times in a step, and the record names only the line.
import type { Condition } from '#shared/api/debugging/breakpoints.ts';
import type { FunctionLine } from '#shared/api/debugging/lines.ts';
import { UserError } from '#shared/errors.ts';
import { changedDocument } from '../../../engine/history/kinds/documents.ts';
import { scoreOf } from '../../../engine/history/kinds/scores.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { tickOf } from '../past/time-points.ts';
import type { LineDebugger } from './line-debugger.ts';
import type { Point } from './trace.ts';
import { watchFor } from './watches.ts';

export function stopBeforeRecord(
  workspace: Workspace,
  lines: LineDebugger,
  number: RecordNumber,
  where: FunctionLine,
): void {
  const { playhead } = workspace.history;
  const { recording, stop, position } = playhead;
  const isLine = (other: FunctionLine | undefined): boolean =>
    other?.line === where.line && other.function === where.function;

  // "Why?" also tells of what the step under way has done so far.
  const unrecorded = number >= position ? stop?.scratch.recording.record(number) : undefined;
  const isUnrecorded = isLine(unrecorded?.line);
  const record = isUnrecorded ? unrecorded : recording.record(number);
  if (!record || !isLine(record.line))
    throw new UserError(`Record ${number} is not one that ${where.function} made on this branch`);
  const passage = isUnrecorded
    ? stop?.passage
    : playhead
        .passagesAt(tickOf(recording, number))
        .find(({ start, end }) => start <= number && number < end);
  if (!passage) throw new UserError('The beginning of that tick has been folded away');

  const before = isUnrecorded ? (lines.note?.index ?? 0) : Infinity;
  const condition = netChangeOf(record, workspace);
  const watch = condition && watchFor(workspace, 0, condition);
  const { points, hits } = lines.trace(passage, watch && [watch]);
  const fits = (point: Point): boolean =>
    point.kind !== 'end' && point.index < before && point.records <= number && isLine(point.where);
  const point = hits.map((hit) => hit.point).findLast(fits) ?? points.findLast(fits);
  if (!point) throw new UserError(`Line ${where.line} of ${where.function} does not run in that step`);
  lines.stopAt(passage, point.index);
}

/** These are recorded when the step ends, so only watching them tells which run wrote them. */
function netChangeOf(record: RecordView, { game }: Workspace): Condition | undefined {
  const [score, storage] = [scoreOf(record), changedDocument(record, game.storage)];
  if (score) return { kind: 'score', holder: score.holder, objective: score.objective };
  return storage === undefined ? undefined : { kind: 'data', storage };
}
