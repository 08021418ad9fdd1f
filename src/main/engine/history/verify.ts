import { ByteWriter } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import { Section } from '#shared/section.ts';
import { differenceOf, touchedChunks } from '../world/differences.ts';
import type { Table } from '../world/table.ts';
import type { World } from '../world/world.ts';
import type { Span } from './batch.ts';
import type { History } from './history.ts';
import { Recording } from './recording.ts';
import type { HistoryRecord, RecordNumber } from './records.ts';
import { replay, type Heading } from './replay.ts';

/**
 * Walks back to the start and then along every branch, one record at a time, and throws where a record does
 * not fit the world that it meets. Returns how many were walked. The caller must reload the world afterwards.
 */
export function verifyHistory(world: World, history: History): number {
  const { recording, position } = history.playhead;
  let walked = walk(world, recording, position, recording.first);
  recording.travel(recording.first, 0);
  verifyStart(world);

  let current = recording;
  let at = 0;
  for (const { tip, length } of [history.playhead.line(), ...history.branches.lines()]) {
    const next = new Recording(world, history.library, tip, length);
    // Travelling takes the leaps, so the walk that follows also proves those.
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
  for (let at = from; at !== to;) {
    const span = recording.spanAround(
      heading === 'forwards' ? at : at - 1,
      Math.min(from, to),
      Math.max(from, to),
    );
    walkSpan(world, span, heading);
    at = span.batch.start + (heading === 'forwards' ? span.to : span.from);
    world.reportProgress(Math.abs(at - from), total);
  }
  return total;
}

function walkSpan(world: World, { batch, from, to }: Span, heading: Heading): void {
  for (let done = 0; done < to - from; done++) {
    const index = heading === 'forwards' ? from + done : to - 1 - done;
    const record = batch.record(batch.start + index);
    if (!fits(world, record, heading === 'forwards' ? 'before' : 'after')) {
      throw new UserError(`Record ${record.number} of the history does not fit the world that it leads to`);
    }
    replay(world, { batch, from: index, to: index + 1 }, heading);
  }
}

function fits(world: World, record: HistoryRecord, side: 'before' | 'after'): boolean {
  switch (record.kind) {
    case 'block':
      return world.levels[record.dimension].chunks.get(...record.pos) === record[side];
    case 'section':
      return world.levels[record.dimension].chunks
        .section(...record.pos)
        .equals(Section.unpack(record[side]));
    case 'row': {
      const { table, before, after } = record;
      return encoded(table, table.get(table.spec.key(before ?? after))) === encoded(table, record[side]);
    }
    default:
      return true;
  }
}

function encoded(table: Table<unknown>, row: unknown): string {
  const writer = new ByteWriter(64);
  if (row !== undefined) table.spec.write(writer, row);
  return writer.finish().join();
}

function verifyStart(world: World): void {
  const leftOver =
    [...world.tables.values()].some((table) => table.size > 0) ||
    world.levels.some((level) => touchedChunks(level).some((pos) => differenceOf(level, pos)));
  if (leftOver) throw new UserError('The world holds changes that its history does not account for');
}
