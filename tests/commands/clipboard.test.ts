import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fewestTurns, turnRegion } from '#shared/editing/symmetries.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { dataPath, describeWithData } from '../support/data.ts';
import { newProject, scratch } from '../support/project.ts';

const CHEST = 'chest{Items:[{Slot:3b,id:"minecraft:egg",count:2}],CustomName:"🥚"}';
const listed = async (project, box) =>
  (await project.run(`blocks ${box}`)).map((block) => block.join(' ').replace('minecraft:', ''));

async function entitiesIn(project, box) {
  const found = [];
  for (const { id } of await project.run(`entity list ${box}`)) {
    const tags = parseSnbtCompound(await project.run(`entity get ${id}`));
    const plain = ({ type, value }) =>
      type === 'list' ? value.map(plain) : ArrayBuffer.isView(value) ? [...value] : value;
    found.push(Object.fromEntries([...tags].map(([key, value]) => [key, plain(value)])));
  }
  return found;
}

test.each([
  ['rotate 90', ['11 0 10 stone', '10 1 12 furnace[facing=south,lit=false]']],
  ['rotate 180', ['12 0 11 stone', '10 1 10 furnace[facing=west,lit=false]']],
  ['rotate 270', ['10 0 12 stone', '11 1 10 furnace[facing=north,lit=false]']],
  ['flip x', ['12 0 10 stone', '10 1 11 furnace[facing=west,lit=false]']],
  ['flip y', ['12 0 11 furnace[facing=east,lit=false]', '10 1 10 stone']],
  ['flip z', ['10 0 11 stone', '12 1 10 furnace[facing=east,lit=false]']],
])('%s moves the blocks and turns them', async (turn, blocks) => {
  const project = await newProject();
  await project.run('setblock 0 0 0 stone', 'setblock 2 1 1 furnace[facing=east]');
  for (const line of ['select 2 1 1 0 0 0', 'copy', turn]) expect(await project.run(line)).toBe(12);
  expect(await project.run('paste 10 0 10')).toBe(2);
  expect(await listed(project, '9 0 9 15 5 15')).toEqual(blocks);
});

test('a paste writes its air unless masked, but never the gaps in a selection', async () => {
  const project = await newProject();
  await project.run(
    'setblock 0 0 0 stone',
    'select 0 0 0 1 0 0',
    'select add 3 0 0 3 0 0',
    'copy',
    'fill 0 5 0 3 5 1 dirt',
  );
  expect(await project.run('paste 0 5 0')).toBe(3);
  expect(await listed(project, '0 5 0 3 5 0')).toEqual(['0 5 0 stone', '2 5 0 dirt']);
  expect(await project.run('paste 0 5 1 masked')).toBe(1);
});

test('a paste that would lose blocks over the build height is refused whole', async () => {
  const project = await newProject();
  await project.run('fill 0 0 0 0 2 0 stone', 'select 0 0 0 0 5 0', 'copy');
  await expect(project.run('paste 0 318 0')).rejects.toThrow('outside the build height');
  expect(await project.run('paste 0 317 0')).toBe(3);
});

describe('the faults of other editors', () => {
  test('a chest keeps its contents through a turn, a paste, an undo and a reopen', async () => {
    const project = await newProject();
    await project.run(`setblock 1 0 0 ${CHEST}`, 'setblock 20 3 21 chest{Lock:"old"}');
    const [{ nbt }, old] = [await project.run('block 1 0 0'), await project.run('block 20 3 21')];
    await project.run('select 0 0 0 1 0 0', 'cut', 'rotate 90', 'paste 20 3 20');
    await project.reopen();
    expect((await project.run('block 20 3 21')).nbt).toBe(nbt);
    await project.run('undo', 'undo');
    expect(await project.run('block 20 3 21')).toEqual(old);
    expect((await project.run('block 1 0 0')).nbt).toBe(nbt);
  });

  test('item frames and paintings move, turn and get new UUIDs', async () => {
    const project = await newProject();
    await project.run(
      'entity add item_frame 2.5 0.5 0.03125 {Facing:3b,Rotation:[0f,0f],block_pos:[I;0,0,0]}',
      'entity add painting 1.0 1.0 0.03125 {facing:0b,Rotation:[0f,0f],TileX:0,TileY:0,TileZ:0}',
      ...['select 0 0 0 2 1 1', 'copy', 'rotate 90', 'paste 10 0 10'],
    );
    const [originals, copies] = [
      await entitiesIn(project, '0 0 0 5 5 5'),
      await entitiesIn(project, '9 0 9 15 5 15'),
    ];
    expect(copies).toMatchObject([
      { Pos: [11.96875, 0.5, 12.5], Facing: 4, Rotation: [90, 0], block_pos: [11, 0, 12] },
      { Pos: [11.96875, 1, 11], facing: 1, TileX: 11, TileY: 0, TileZ: 10 },
    ]);
    expect(new Set([...originals, ...copies].map(({ UUID }) => String(UUID))).size).toBe(4);
  });

  test('a moved entity stays itself', async () => {
    const project = await newProject();
    await project.run('entity add armor_stand 0.5 0 0.5');
    const [before] = await entitiesIn(project, '0 0 0 0 0 0');
    await project.run('move 0 0 0 0 0 0 by 40 1 0');
    expect(await entitiesIn(project, '0 0 0 50 5 5')).toEqual([{ ...before, Pos: [40.5, 1, 0.5] }]);
  });

  test.each([
    ['pasted', ['select 0 0 0 1 0 0', 'copy', 'paste 40 0 0']],
    ['cloned', ['clone 0 0 0 1 0 0 40 0 0 strict']],
    ['stacked', ['stack 0 0 0 1 0 0 1 by 40 0 0']],
  ])('a %s clock runs on in step', async (_, lines) => {
    const project = await newProject();
    await project.run(
      'setblock 0 0 0 observer[facing=east]',
      'setblock 1 0 0 observer[facing=west]',
      'tick step 3',
      ...lines,
    );
    const seen = new Set();
    for (let tick = 0; tick < 12; tick++) {
      await project.run('tick step');
      const { state } = await project.run('block 0 0 0');
      expect((await project.run('block 40 0 0')).state).toBe(state);
      seen.add(state);
    }
    expect(seen.size).toBe(2);
  });

  test.each([
    ['', 'powered=false'],
    [' loud', 'powered=true'],
  ])('an observer beside a "paste%s" is then %s', async (loud, state) => {
    const project = await newProject();
    await project.run(
      'setblock 0 0 0 stone',
      'setblock 9 0 0 observer[facing=east] strict',
      'select 0 0 0 0 0 0',
      'copy',
    );
    await project.run(`paste 10 0 0${loud}`, 'tick step 2');
    expect((await project.run('block 9 0 0')).state).toContain(state);
  });
});

describe('between projects', () => {
  test('a copy passes on, under the names of the version that it goes to', async () => {
    const userFolder = scratch();
    const [old, recent] = [
      await newProject({ gameVersion: '1.16.5', userFolder }),
      await newProject({ userFolder }),
    ];
    await old.run('setblock 0 0 0 grass_path', 'select 0 0 0 0 0 0', 'copy');
    await expect(recent.run('paste 0 0 0')).rejects.toThrow('clipboard is empty');
    await recent.run('clipboard take', 'paste 5 5 5');
    expect(await listed(recent, '0 0 0 9 9 9')).toEqual(['5 5 5 dirt_path']);

    await recent.run('setblock 0 0 0 crafter', 'select 0 0 0 0 0 0', 'copy');
    await expect(old.request('clipboard.view')).rejects.toThrow('crafter');
  });

  test('a project keeps its own copy over a reopen, and a paste needs neither', async () => {
    const project = await newProject({ userFolder: scratch() });
    await project.run('setblock 0 0 0 stone', 'select 0 0 0 0 0 0', 'copy');
    await project.reopen();
    await project.run('tick step 5', 'paste 1 0 0');
    await project.reopen({ userFolder: undefined });
    await project.run('tick goto 0', 'resimulate', 'tick goto 5');
    expect(await listed(project, '1 0 0 1 0 0')).toEqual(['1 0 0 stone']);
  });

  test('a damaged copy is named as such', async () => {
    const userFolder = scratch();
    writeFileSync(join(userFolder, 'clipboard'), 'not a clip');
    await expect((await newProject({ userFolder })).run('clipboard take')).rejects.toThrow('Copy it again');
  });
});

describeWithData('real schematics', () => {
  test.each([
    'sponge-v2-entities.schem',
    'litematic-v6-entities.litematic',
    'litematic-v6-ticks.litematic',
    'structure-entities.nbt',
  ])('%s comes back as it was after four turns and two flips', async (name) => {
    const file = JSON.stringify(dataPath('corpus/schematics', name));
    const [direct, turned] = [await newProject(), await newProject()];
    expect(await direct.run(`place file ${file} 3 -60 -7`)).toBeGreaterThan(0);
    await turned.run(
      `clipboard load ${file}`,
      ...Array(4).fill('rotate 90'),
      'flip x',
      'flip x',
      'paste 3 -60 -7',
    );

    const contents = async (project) => {
      const level = project.workspace.world.level('overworld');
      const chunks = level.chunks
        .writtenChunks()
        .sort()
        .map(([cx, cz]) => level.chunk(cx, cz));
      const places = (await project.run('entity list')).map(
        ({ type, pos }) => `${type} ${pos.map((value) => value.toFixed(3))}`,
      );
      return {
        blocks: JSON.stringify(await project.run('blocks -300 -64 -300 300 319 300')),
        data: chunks.map(({ blockEntities, ticks }) => [blockEntities, ticks]),
        entities: places.sort(),
      };
    };
    expect(await contents(turned)).toEqual(await contents(direct));
  });
});

test.each([
  [['rotate 90'], ['rotate 90']],
  [['rotate 90', 'flip x', 'flip x', 'rotate 180'], ['rotate 270']],
  [
    ['flip y', 'rotate 90', 'flip z'],
    ['rotate 90', 'flip y', 'flip z'],
  ],
])('a move with %j gives what cutting and pasting would, and keeps UUIDs', async (asked, turns) => {
  const project = await newProject();
  const box = '0 0 0 9 9 9';
  await project.run(
    'setblock 2 2 2 oak_stairs',
    `setblock 5 3 3 ${CHEST}`,
    'entity add pig 4.25 2 2.5',
    'entity add cow 2.5 3 3.5',
  );
  const contents = async () => [
    await listed(project, box),
    (await entitiesIn(project, box)).map(({ id, Pos, Rotation }) => [id, Pos, Rotation]),
  ];
  const uuids = async () => (await entitiesIn(project, box)).map(({ UUID }) => UUID);
  const before = await uuids();
  const region = [{ min: [2, 2, 2], max: [5, 3, 3] }];
  expect(fewestTurns(asked)).toEqual(turns);
  await project.perform({ kind: 'move', region, turns, offset: [1, 0, -1], updates: false });
  const moved = await contents();
  expect(await uuids()).toEqual(before);
  expect(turns.reduce(turnRegion, region)).toEqual([{ min: [2, 2, 2], max: [3, 3, 5] }]);
  await project.run('undo', 'select 2 2 2 5 3 3', 'cut', ...asked, 'paste 3 2 1');
  expect(moved).toEqual(await contents());
});

test("a window's cut and its paste are one request each, which a later undo cannot overtake", async () => {
  const project = await newProject();
  const [dimension, box] = ['minecraft:overworld', '0 0 0 9 0 0'];
  await project.run('setblock 0 0 0 stone', 'setblock 1 0 0 dirt');
  const before = await listed(project, box);
  const undone = (method, params) =>
    Promise.all([project.request(method, params), project.request('history.undoLast', {})]);

  await undone('clipboard.cut', { dimension, region: [{ min: [0, 0, 0], max: [0, 0, 0] }], updates: false });
  expect(await listed(project, box)).toEqual(before);
  await undone('clipboard.paste', { dimension, paste: { kind: 'paste', pos: [5, 0, 0], updates: false } });
  expect(await listed(project, box)).toEqual(before);
  await project.request('history.redoLast', {});
  expect(await listed(project, box)).toEqual([...before, '5 0 0 stone']);
});
