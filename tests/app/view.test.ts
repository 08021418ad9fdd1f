import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OVERWORLD } from '#shared/project.ts';
import { dataPath, describeWithData } from '../support/data.ts';
import { mirrorOf } from '../support/mirror.ts';
import { importedProject, newProject } from '../support/project.ts';

const dimension = OVERWORLD;
const AROUND_ORIGIN = { dimension, centre: [0, 0], radius: 2 };

async function watched(...commands) {
  const project = await newProject();
  await project.run(...commands);
  const mirrored = mirrorOf(project);
  mirrored.mirror.watch(AROUND_ORIGIN);
  await mirrored.mirror.sync();
  return { project, ...mirrored };
}

describe('the mirror', () => {
  it('fetches the nearest chunks first, and none out of range', async () => {
    const { link, stateAt } = await watched('setblock -1 70 -1 gold_block', 'setblock 200 70 0 stone');
    const distances = link.requests.flatMap(({ value }) => value.chunks).map(({ pos }) => Math.hypot(...pos));
    expect(distances).toEqual(distances.toSorted());
    expect([stateAt(-1, 70, -1), stateAt(200, 70, 0)]).toEqual(['minecraft:gold_block', undefined]);
  });

  it('is sent only the section that changed, and says which blocks did', async () => {
    const { project, mirror, link } = await watched('fill -16 60 -16 31 64 31 stone');
    const changes = [];
    mirror.changed.add((box) => changes.push(box));
    link.requests.length = 0;
    await project.run('fill 3 61 4 5 62 4 dirt', 'setblock 900 64 0 dirt');
    await mirror.sync();
    expect(
      link.requests.flatMap(({ value }) => [...value.changed, ...value.chunks]).map(({ pos }) => pos),
    ).toEqual([[0, 3, 0]]);
    expect(changes).toEqual([{ min: [3, 61, 4], max: [5, 62, 4] }]);
  });

  it('agrees with the project after any run of edits, undos, moves, reloads and lost connections', async () => {
    const coordinate = fc.integer({ min: -2, max: 1 }).map((step) => 15 * step + 1);
    const pos = fc.tuple(coordinate, coordinate, coordinate);
    const block = fc.constantFrom('stone', 'glass', 'air', 'oak_log[axis=x]', 'mod:thing');
    const step = fc.oneof(
      {
        weight: 3,
        arbitrary: fc.tuple(pos, block).map(([at, state]) => `setblock ${at.join(' ')} ${state}`),
      },
      fc.constantFrom('undo', 'redo', 'leave', 'reload', 'disconnect', 'sync'),
    );
    const { project, mirror, link, stateAt } = await watched();
    const acts = {
      leave: () => mirror.watch({ ...AROUND_ORIGIN, centre: [4, 1] }),
      reload: () => project.workspace.act(() => project.workspace.reload()),
      disconnect: () => (link.up = false),
      sync: () => mirror.sync(),
    };
    const property = fc.asyncProperty(fc.array(step, { maxLength: 14 }), async (steps) => {
      for (const line of steps)
        await (acts[line]?.() ?? project.request('console.run', { lines: [acts[line] ? 'tick' : line] }));
      if (!link.up) link.reconnect();
      mirror.watch({ ...AROUND_ORIGIN, radius: 3 });
      await mirror.sync();
      const level = project.workspace.world.level(dimension);
      for (let cell = 0; cell < 64; cell++) {
        const at = [cell & 3, (cell >> 2) & 3, cell >> 4].map((place) => 15 * place - 29);
        expect(stateAt(...at)).toBe(level.world.states.get(level.get(...at)).text);
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it('forgets one dimension for another', async () => {
    const { project, mirror, stateAt } = await watched('setblock 0 64 0 stone');
    await project.run('execute in the_nether run setblock 1 64 0 netherrack');
    mirror.watch({ ...AROUND_ORIGIN, dimension: 'minecraft:the_nether' });
    await mirror.sync();
    expect([stateAt(0, 64, 0), stateAt(1, 64, 0)]).toEqual(['minecraft:air', 'minecraft:netherrack']);
  });
});

describe('finding the way', () => {
  it('gives the extent of a small build, and none for nothing', async () => {
    const project = await newProject();
    expect(await project.request('view.extent', { dimension })).toBeNull();
    await project.run(
      'setblock -20 3 7 stone',
      'setblock 5 90 40 stone',
      'setblock 300 0 0 stone',
      'setblock 300 0 0 air',
    );
    expect(await project.request('view.extent', { dimension })).toEqual({
      min: [-20, 3, 7],
      max: [5, 90, 40],
    });
  });

  it('finds the ground under a point, or else far away', async () => {
    const project = await newProject();
    await project.run('setblock 5000 10 -700 stone', 'setblock 5000 30 -700 stone');
    const find = (from, search) => project.request('view.landmark', { dimension, from, search });
    expect(await find([0, 320, 0], false)).toBeNull();
    expect((await find([0, 320, 0], true)).pos).toEqual([5000, 31, -700]);
    expect((await find([5000, 20, -700], false)).pos).toEqual([5000, 11, -700]);
  });

  it('looks past barriers, to the whole of a build that stands in the void', async () => {
    const project = await newProject();
    await project.run(
      'fill -40 99 -40 40 99 40 barrier',
      'fill 0 10 0 40 12 3 stone',
      'setblock 200 10 0 stone',
    );
    expect(
      await project.request('view.landmark', { dimension, from: [0, 320, 0], search: true }),
    ).toMatchObject({
      skyline: 13,
      island: { min: [0, 10, 0], max: [40, 12, 3] },
    });
  });

  it('goes from a bare plain to what is built on it', async () => {
    const project = await newProject();
    const find = () => project.request('view.landmark', { dimension, from: [0, 320, 0], search: true });
    await project.run('fill -64 3 -64 255 3 63 grass_block');
    expect(await find()).toEqual({ pos: [0, 4, 0], skyline: 4 });
    await project.run('setblock 192 4 0 bookshelf');
    expect(await find()).toEqual({ pos: [192, 5, 0], skyline: 5 });
    await project.run('setblock 193 4 0 sponge', 'setblock 9 4 9 lever[face=floor]');
    expect(await find()).toEqual({ pos: [0, 4, 0], skyline: 4 });
  });

  it('maps the ground under water, under barriers and under the slice', async () => {
    const project = await newProject();
    await project.run(
      'fill 0 60 0 2 60 0 sandstone',
      'fill 1 61 0 1 63 0 water',
      'setblock 2 99 0 barrier',
      'setblock 0 80 0 gold_block',
    );
    const topsUnder = async (ceiling) => {
      const [{ palette, ground, heights, depths }] = await project.request('view.surfaces', {
        dimension,
        ceiling,
        chunks: [[0, 0]],
      });
      return [0, 1, 2].map((x) => `${palette[ground[x]]} ${heights[x]} ${depths[x]}`);
    };
    expect(await topsUnder(320)).toEqual([
      'minecraft:gold_block 80 0',
      'minecraft:sandstone 60 3',
      'minecraft:sandstone 60 0',
    ]);
    expect((await topsUnder(79))[0]).toBe('minecraft:sandstone 60 0');
  });
});

describeWithData('a real world', () => {
  it('is mirrored with its biomes', async () => {
    const project = await importedProject(dataPath('corpus/worlds/1.18.1-terrain'));
    const { mirror, stateAt } = mirrorOf(project);
    mirror.watch({ ...AROUND_ORIGIN, radius: 1 });
    await mirror.sync();
    const level = project.workspace.world.level(dimension);
    for (let y = -64; y < 100; y++)
      expect(stateAt(-5, y, 9)).toBe(level.world.states.get(level.get(-5, y, 9)).text);
    expect(mirror.chunk(0, 0).biomes.get(4)).toContain('minecraft:forest');
  });
});
