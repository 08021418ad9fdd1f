import { UserError } from '#shared/errors.ts';
import { differenceOf, touchedChunks } from '../world/differences.ts';
import type { World } from '../world/world.ts';
import type { History } from './history.ts';
import { Recording } from './recording.ts';
import type { Heading, RecordNumber } from './records.ts';

/**
 * Walks back to the start and then along every branch, one record at a time, and throws where a record does
 * not fit the world that it meets. Returns how many were walked. The caller must reload the world afterwards.
 */
export function verifyHistory(world: World, history: History): number {
  const { recording, position, tick } = history.playhead;
  history.playhead.seek(position, tick);
  let walked = walk(world, recording, position, recording.first);
  recording.travel(recording.first, 0);
  verifyStart(world);

  let current = recording;
  let at = 0;
  for (const { tip, length } of [history.playhead.timeline(), ...history.branches.timelines()]) {
    const next = new Recording(world, history.library, tip, length);
    // Travelling takes the summaries, so the walk that follows also proves those.
    const shared = Math.min(at, current.sharedWith(next));
    current.travel(at, shared);
    next.travel(shared, Math.max(shared, next.first));
    walked += walk(world, next, Math.max(shared, next.first), length);
    [current, at] = [next, length];
  }
  current.travel(at, 0);
  verifyStart(world);
  return walked;
}

function walk(world: World, recording: Recording, from: RecordNumber, to: RecordNumber): number {
  const heading: Heading = from < to ? 'forwards' : 'backwards';
  const total = Math.abs(to - from);
  for (const record of recording.cursors(Math.min(from, to), Math.max(from, to), heading)) {
    while (record.next()) {
      const { change } = record.kind;
      if (change && !change.fits(record, world, heading))
        throw new UserError(`Record ${record.number} of the history does not fit the world that it leads to`);
      change?.replay(record, world, heading);
    }
    world.reportProgress(Math.abs(record.number - from), total);
  }
  return total;
}

function verifyStart(world: World): void {
  const leftOver =
    [...world.tables.values()].some((table) => table.size > 0) ||
    world.levels.some((level) => touchedChunks(level).some((pos) => differenceOf(level, pos)));
  if (leftOver) throw new UserError('The world holds changes that its history does not account for');
}
