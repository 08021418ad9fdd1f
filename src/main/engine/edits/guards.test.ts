import { expect, test, vi } from 'vitest';
import { MAX_EDIT_ROWS } from '#shared/editing/limits.ts';
import { limitingRows } from './guards.ts';

test('an edit is stopped once the rows that it has added pass the limit', () => {
  const [table, reportProgress] = [{ size: 7 }, vi.fn()];
  const world = { reportProgress, tables: new Map([['ticks', table]]) };
  const edit = () => {
    table.size += MAX_EDIT_ROWS;
    world.reportProgress(1, 3);
    table.size++;
    world.reportProgress(2, 3);
  };
  expect(() => limitingRows(world, edit)).toThrow('block entities and pending ticks in one edit');
  expect(reportProgress.mock.calls).toEqual([[1, 3]]);
  expect(world.reportProgress).toBe(reportProgress);
});
