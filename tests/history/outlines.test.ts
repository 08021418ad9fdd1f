import { expect, it, vi } from 'vitest';
import { blockChanges } from '#main/engine/history/kinds/blocks.ts';
import { scramble } from '#main/engine/world/random.ts';
import { withChurn } from '../support/churn.ts';
import { newProject } from '../support/project.ts';

async function recorded(ticks) {
  const project = withChurn(await newProject());
  await project.run('setblock 3 9 3 gold_block', 'schedule every 1 run churn', 'schedule every 7 run say hi');
  await project.run('schedule in 50 run fill -9 0 0 9 3 3 sand', `tick step ${ticks}`);
  return project;
}

/** Compares each batch's outline with its records. */
function expectTrueOutlines(project) {
  const { recording } = project.workspace.history;
  for (const [index, { kind, start }] of recording.chain.entries()) {
    if (kind !== 'records') continue;
    const end = recording.chain[index + 1]?.start ?? recording.length;
    const { types, changed } = recording.outline(start, end);
    const counted = new Map();
    let missed = 0;
    for (const record = recording.skim(start, end); record.next();) {
      const type = record.kind.eventType(record);
      if (type) counted.set(type, (counted.get(type) ?? 0) + 1);
      for (const { pos } of blockChanges(record)) missed += Number(!changed.mayHold(...pos));
    }
    expect([types, missed]).toEqual([counted, 0]);
  }
}

async function batchesReadBy(project, method, params) {
  await project.reopen();
  const reads = vi.spyOn(project.workspace.file.history, 'readBatch');
  await project.request(method, params);
  return reads.mock.calls.length;
}

const PAGE = ['events.list', { filter: {}, offset: 30_000, limit: 10 }] as const;

it('answers the first query after opening from a few batches', async () => {
  const project = await recorded(300);
  await project.run('probe add 0 0 0');
  expect(project.workspace.history.recording.chain.length).toBeGreaterThan(35);
  const block = { dimension: 'overworld', pos: [3, 9, 3], until: 2 ** 31, fold: true, limit: 10 };
  for (const [method, params] of [
    PAGE,
    ['events.types', undefined],
    ['why.chain', block],
    ['signals.read', { from: 200, to: 205, resolution: 1 }],
    ['timeline.view', { from: 0, to: 300, resolution: 1, limit: 10 }],
  ])
    expect(await batchesReadBy(project, method, params), method).toBeLessThan(8);
});

it('makes the outlines that a project lacks as they are needed, and stores them with the next write', async () => {
  const project = await recorded(300);
  const page = await project.request(...PAGE);
  const { sql } = project.workspace.file;
  sql.write("DELETE FROM row_pages WHERE name = 'batch outlines'");
  sql.commit();
  expect(await batchesReadBy(project, ...PAGE)).toBeGreaterThan(35);
  expect(await project.request(...PAGE)).toEqual(page);
  expect(project.workspace.file.sql.hasWrites).toBe(false);
  await project.run('tick goto 299');
  expect(await batchesReadBy(project, ...PAGE)).toBeLessThan(8);
});

it('keeps outlines true through branches, abandoned work, reopening and folds', async () => {
  const project = await recorded(120);
  const { workspace } = project;
  await workspace.act(() => workspace.dryRun(() => workspace.history.goTo(200)));
  for (const lines of [
    ['tick goto 61', 'schedule every 2 run say again', 'tick step 80'],
    ['undo', 'tick goto 150'],
    ['tick goto 30', 'fill 0 0 0 40 3 3 glass', 'tick goto 130'],
    ['branch switch 1', 'tick goto 140'],
  ]) {
    await project.run(...lines);
    await project.reopen().then(() => withChurn(project));
    expectTrueOutlines(project);
  }
  const { history, file } = project.workspace;
  const stored = () =>
    file.sql.get("SELECT sum(length(data)) AS n FROM row_pages WHERE name = 'batch outlines'").n;
  const before = stored();
  await project.workspace.act(() => (history.budget.bytes = 30_000));
  expect(history.recording.first).toBeGreaterThan(0);
  expect(stored()).toBeLessThan(before / 2);
  await project.reopen();
  expectTrueOutlines(project);
});

it('reads a window of a waveform as it reads the whole', async () => {
  const project = await recorded(150);
  await project.run('probe add 0 0 0 block', 'probe add 3 9 3 block', 'probe add 9 1 1 block');
  const whole = await project.request('signals.read', { from: 0, to: 150, resolution: 1 });
  for (let seed = 1; seed <= 20; seed++) {
    const from = scramble(seed) % 150;
    const to = from + (scramble(-seed) % 20);
    const expected = whole.map(({ initial, edges }) => ({
      initial: edges.findLast(({ tick }) => tick < from)?.value ?? initial,
      edges: edges.filter(({ tick }) => tick >= from && tick <= to),
    }));
    expect(await project.request('signals.read', { from, to, resolution: 1 })).toMatchObject(expected);
  }
});
