import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { projectWithApi } from '../support/extensions.ts';
import { newProject } from '../support/project.ts';

const distance = (a, b) => Math.sqrt(a.reduce((sum, value, axis) => sum + (value - b[axis]) ** 2, 0));

function nearByScanning(positions, centre, radius) {
  return positions
    .filter((pos) => distance(pos, centre) <= radius)
    .sort((a, b) => distance(a, centre) - distance(b, centre) || a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
}

describe('a plain storage', () => {
  it('keeps typed NBT for each dimension, and rewinds', async () => {
    const project = await newProject();
    const before = await project.run('hash');
    expect(await project.run('storage set a:b 3 4 0 {n:1L,s:"é"}')).toBe(1);
    expect(await project.run('storage set a:b 3 4 0 {n:1L,s:"é"}')).toBe(0);
    await project.run(
      'execute in the_nether run storage set a:b 0 0 0 {}',
      'schedule in 2 run storage remove a:b 3 4 0',
    );
    await project.reopen();
    expect(await project.run('storage near a:b 0 0 0 5')).toEqual([{ pos: [3, 4, 0], data: '{n:1L,s:"é"}' }]);
    expect(await project.run('storage near a:b 0 0 0 4.9')).toEqual([]);
    expect(await project.run('tick step 2', 'storage remove a:b 3 4 0')).toBe(0);
    expect(await project.run('tick back', 'storage get a:b 3 4 0')).not.toBeNull();
    expect(await project.run('undo', 'undo', 'undo', 'hash')).toBe(before);
  });

  it('answers radius queries over 100,000 records without loading a chunk', async () => {
    const { project, api, write } = await projectWithApi();
    const positions = Array.from({ length: 100_000 }, (_, n) => [
      ((n * 7919) % 20_011) - 10_000,
      n % 300,
      ((n * 104_729) % 19_997) - 10_000,
    ]);
    const { world } = project.workspace;
    const loads = [vi.spyOn(world.source, 'read'), vi.spyOn(project.workspace.file.state, 'readSections')];
    const storage = api.storage('test:many');
    expect(
      await write((lent) =>
        storage.setAll(
          lent,
          positions.map((pos, n) => ({ pos, data: { n } })),
        ),
      ),
    ).toBe(100_000);

    for (const [centre, radius] of [
      [[0, 64, 0], 400],
      [[-9990, 0, 9990], 1000],
      [[29_000_000, 0, 0], 28_990_020],
    ]) {
      const found = await project.run(`storage near test:many ${centre.join(' ')} ${radius}`);
      expect(found.length).toBeGreaterThan(20);
      expect(found.map(({ pos }) => pos)).toEqual(nearByScanning(positions, centre, radius));
    }
    for (const load of loads) expect(load).not.toHaveBeenCalled();
    await project.run('block 0 0 0');
    expect(loads[0]).toHaveBeenCalled();
  });
});

describe("a client's copy", () => {
  const pos = fc.tuple(...Array(3).fill(fc.constantFrom(-33, -1, 0, 32))).map((each) => each.join(' '));
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(pos, fc.nat(3)).map(([at, n]) => `storage set a:b ${at} {n:${n}}`) },
    pos.map((at) => `storage remove a:b ${at}`),
    pos.map((at) => `schedule in 1 run storage set a:b ${at} {late:1b}`),
    fc.constantFrom('undo', 'redo', 'tick step', 'tick back', 'sync', 'sync', 'reopen'),
  );

  it('follows any run of edits, rewinds and reopenings', async () => {
    const project = await newProject();
    const copy = new Map();
    let [since, partial] = [undefined, 0];
    for (const line of fc.sample(step, { numRuns: 400, seed: 3 })) {
      if (line === 'reopen') await project.reopen();
      else if (line !== 'sync') await project.request('console.run', { lines: [line] });
      if (line !== 'sync') continue;

      const { cursor, whole, records } = await project.request('storages.sync', {
        storage: 'a:b',
        dimension: 'overworld',
        since,
      });
      since = cursor;
      if (whole) copy.clear();
      else partial++;
      for (const { pos, data } of records) copy.set(String(pos), data);
      const truth = await project.run('storage list a:b');
      expect(new Map([...copy].filter(([, data]) => data))).toEqual(
        new Map(truth.map(({ pos, data }) => [String(pos), data])),
      );
    }
    expect(partial).toBeGreaterThan(3);
  });
});

describe('a declared storage', () => {
  const fields = {
    on: { type: 'boolean' },
    mode: { type: 'enum', values: ['a', 'b'] },
    sizes: { type: 'list', of: { type: 'number', integer: true, max: 9 } },
  };

  it('is typed by its fields, wherever a record comes from', async () => {
    const { project, api, write } = await projectWithApi();
    const storage = api.storage('test:typed', { fields });
    await project.run('storage set test:typed -1 0 0 {on:true,sizes:[1b]}');
    expect(storage.get(api.world, [-1, 0, 0])).toEqual({ on: true, mode: 'a', sizes: [1] });
    await expect(project.run('storage set test:typed 0 0 0 {mode:"c"}')).rejects.toThrow(
      'mode must be one of a, b',
    );
    await expect(project.run('storage set test:typed 0 0 0 {mood:"a"}')).rejects.toThrow('no field "mood"');

    const batch = [
      { pos: [1, 0, 0], data: {} },
      { pos: [16, 0, 0], data: { sizes: [10] } },
    ];
    await write((world) => void expect(() => storage.setAll(world, batch)).toThrow('each item is at most 9'));
    expect(storage.all(api.world)).toHaveLength(1);

    await write((world) =>
      storage.setAll(
        world,
        batch.map(({ pos }) => ({ pos, data: {} })),
      ),
    );
    const xs = (records) => records.map(({ pos }) => pos[0]);
    expect(xs(storage.inChunk(api.world, 0, 0))).toEqual([1]);
    expect(xs(storage.inBox(api.world, { min: [-1, 0, 0], max: [1, 0, 0] }))).toEqual([-1, 1]);
    expect(storage.all(api.world.in('the_end'))).toEqual([]);
    expect(
      await write((world) =>
        storage.removeAll(world, [
          [1, 0, 0],
          [2, 0, 0],
        ]),
      ),
    ).toBe(1);
  });

  it('migrates old records and old inputs a version at a time, and refuses newer ones', async () => {
    const probe = await projectWithApi((api) => api.storage('test:v'));
    const { project } = probe;
    await project.run('tick step', 'storage set test:v 0 0 0 {trail:""}');
    probe.activate = (api) =>
      api.storage('test:v', { version: 3, migrate: ({ trail }, from) => ({ trail: trail + from }) });
    const migrated = [{ pos: [0, 0, 0], data: '{trail:"12"}' }];
    expect(await project.run('extension reload', 'storage list test:v')).toEqual(migrated);
    expect(await project.run('tick goto 0', 'resimulate', 'tick step', 'storage list test:v')).toEqual(
      migrated,
    );

    probe.activate = (api) => api.storage('test:v', { version: 2 });
    await expect(project.run('extension reload', 'storage list test:v')).rejects.toThrow('is of version 3');
    expect(await project.run('storage remove test:v 0 0 0')).toBe(1);
  });
});

it('markers are a storage, with commands of their own', async () => {
  const project = await newProject();
  await project.run('marker add 5000 70 0 "Far keep" 40 #00ff88');
  expect(await project.run('marker list')).toEqual([
    { pos: [5000, 70, 0], name: 'Far keep', colour: '#00ff88', range: 40 },
  ]);
  await expect(project.run('marker add 0 0 0 Bad 1 green')).rejects.toThrow('colour must be a colour');
  expect(await project.run('storage remove tickstone:markers 5000 70 0', 'marker list')).toEqual([]);
});
