import { describe, expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

const short = (value) => JSON.parse(JSON.stringify(value).replaceAll('minecraft:', ''));
const stateAt = async (project, pos) => short((await project.run(`block ${pos}`)).state);

describe('patterns', () => {
  test('keep their proportions, and come out the same when simulated again', async () => {
    const project = await newProject();
    await project.run('fill 0 0 0 39 39 39 70%stone,30%andesite');
    const { stone, andesite } = short(await project.run('count'));
    expect(stone + andesite).toBe(64_000);
    expect(stone / 64_000).toBeCloseTo(0.7, 1);
    const hash = await project.run('hash');
    await project.run('undo', 'redo', 'resimulate');
    expect(await project.run('hash')).toBe(hash);
  });

  test.each([
    ['^spruce_stairs', 'spruce_stairs[facing=east,half=top,shape=straight,waterlogged=false]'],
    [
      '^spruce_stairs[half=bottom]',
      'spruce_stairs[facing=east,half=bottom,shape=straight,waterlogged=false]',
    ],
    ['^[waterlogged=true,lit=true]', 'oak_stairs[facing=east,half=top,shape=straight,waterlogged=true]'],
    ['^furnace', 'furnace[facing=east,lit=false]'],
    ['0%dirt,stone', 'stone'],
  ])('%s', async (pattern, state) => {
    const project = await newProject();
    await project.run('setblock 0 0 0 oak_stairs[facing=east,half=top]', `fill 0 0 0 0 0 0 ${pattern}`);
    expect(await stateAt(project, '0 0 0')).toBe(state);
  });

  test.each([
    ['70%stone,', 'Expected a block'],
    ['0%stone', 'weight above 0%'],
    ['stoon', 'Unknown block minecraft:stoon'],
    ['lever[powered=true,powered=false]', 'is given twice'],
    ['stone replace #logs[axis=x,axis=y]', 'is given twice'],
    ['lever[,]', 'Expected property=value'],
    ['stone{a:1}', 'cannot hold NBT'],
    ['stone replace #nothing', 'Unknown block tag'],
  ])('refuse %s', async (rest, message) => {
    const project = await newProject();
    await expect(project.run(`fill 0 0 0 1 1 1 ${rest}`)).rejects.toThrow(message);
    expect(await project.run('count')).toEqual({});
  });
});

test.each([
  ['dirt,oak_log', [1, 2, 3]],
  ['!dirt,oak_log', [0, 4, 5]],
  ['#existing', [1, 2, 3, 4, 5]],
  ['!#existing', [0]],
  ['#minecraft:logs[axis=x]', [3]],
  ['oak_log["axis" = \'x\',]', [3]],
  ['*_log', [2, 3]],
  ['barrel{Lock:"a"}', [4]],
])('the mask %s', async (mask, places) => {
  const project = await newProject();
  const row = ['air', 'dirt', 'oak_log', 'oak_log[axis=x]', 'barrel{Lock:"a"}', 'barrel{Lock:"b"}'];
  await project.run(...row.map((block, x) => `setblock ${x} 0 0 ${block}`));
  for (const x of row.keys())
    expect(await project.run(`execute if block ${x} 0 0 ${mask}`)).toBe(Number(places.includes(x)));
  await project.run(`fill 0 0 0 5 0 0 sponge replace ${mask}`);
  const blocks = await project.run('blocks 0 0 0 5 0 0');
  expect(blocks.filter((block) => block[3] === 'minecraft:sponge').map(([x]) => x)).toEqual(places);
});

test.each([
  [['sphere 0 0 0 2 glass'], { glass: 81 }],
  [['sphere 0 -64 0 1 glass'], { glass: 14 }],
  [['cylinder 0 0 0 2 3 glass'], { glass: 63 }],
  [['line 0 0 0 9 3 -5 0 glass'], { glass: 10 }],
  [['fill 0 0 0 6 6 6 stone', 'hollow 0 0 0 6 6 6 2'], { stone: 343 - 27 }],
  [['fill 0 0 0 2 0 0 stone', 'setblock 0 0 0 dirt', 'swap 0 0 0 2 0 0 stone dirt'], { dirt: 2, stone: 1 }],
  [
    ['select 0 0 0 4 0 4', 'select subtract 1 0 1 3 0 3', 'select add 9 0 0 9 0 0', 'fill glass'],
    { glass: 17 },
  ],
  [['select 0 0 0 3 1 3', 'walls glass', 'replace air dirt'], { glass: 24, dirt: 8 }],
  [['fill 0 0 0 2 0 0 stone', 'setblock 4 0 0 stone', 'select connected 0 0 0', 'delete'], { stone: 1 }],
  [['setblock 0 0 0 stone', 'stack 0 0 0 1 0 0 3 by 2 0 0'], { stone: 4 }],
  [['fill 0 0 0 3 0 0 stone', 'move 0 0 0 3 0 0 by 1 0 0'], { stone: 4 }],
])('%j', async (lines, counts) => {
  const project = await newProject();
  await project.run(...lines);
  expect(short(await project.run('count'))).toEqual(counts);
});

describe.each(['', ' strict'])('placing and breaking as a player%s', (strict) => {
  test('takes both halves of a door', async () => {
    const project = await newProject();
    await project.run('setblock 0 0 0 stone');
    expect(await project.run(`place block 0 1 0 oak_door${strict}`)).toBe(2);
    expect(await stateAt(project, '0 2 0')).toContain('half=upper');
    expect(await project.run(`break 0 2 0${strict}`)).toBe(2);
    await project.run('setblock 0 2 0 stone');
    await expect(project.run(`place block 0 1 0 oak_door${strict}`)).rejects.toThrow('no room');
    expect(short(await project.run('count'))).toEqual({ stone: 2 });
  });

  test.each([
    ['oak_fence', 'oak_fence', 'east=true'],
    ['cobblestone_wall', 'cobblestone_wall', 'east=low'],
    ['glass_pane', 'glass_pane', 'east=true'],
    ['oak_stairs[facing=east]', 'oak_stairs[facing=north]', 'shape=outer_left'],
    ['chest[facing=south]', 'chest[facing=south,type=left]', 'type=right'],
  ])('joins %s to %s, and parts them', async (first, second, joined) => {
    const project = await newProject();
    await project.run(`place block 0 0 0 ${first}${strict}`, `place block 1 0 0 ${second}${strict}`);
    expect(await stateAt(project, '0 0 0')).toContain(joined);
    await project.run(`break 1 0 0${strict}`);
    expect(await stateAt(project, '0 0 0')).not.toContain(joined);
  });
});

test('a dry run says just what the edit then changes, and changes nothing itself', async () => {
  const project = await newProject();
  await project.run('fill -20 0 -3 20 4 3 50%stone,50%dirt');
  const hash = await project.run('hash');
  const operation = {
    kind: 'fill',
    region: [{ min: [-18, 1, -9], max: [3, 9, 2] }],
    pattern: 'glass,clay',
    mask: 'dirt',
    updates: true,
  };
  const { changed, cells } = await project.request('world.dryRun', { dimension: 'overworld', operation });
  expect(await project.run('hash')).toBe(hash);

  expect(await project.perform(operation)).toBe(changed);
  expect(await project.perform({ ...operation, region: cells, pattern: 'air', mask: 'glass,clay' })).toBe(
    changed,
  );
  expect(await project.perform({ ...operation, region: cells, mask: '#existing' })).toBe(0);
});

test.each([20, 40])(
  'a loud fill %i wide tells what stands beside it, and a strict one does not',
  async (width) => {
    const project = await newProject();
    const top = `${width - 1} `.repeat(3).trim();
    await project.run(`setblock ${width} 0 0 redstone_lamp`, `fill 0 0 0 ${top} redstone_block strict`);
    expect(await stateAt(project, `${width} 0 0`)).toBe('redstone_lamp[lit=false]');
    await project.run('undo', `fill 0 0 0 ${top} redstone_block`);
    expect(await stateAt(project, `${width} 0 0`)).toBe('redstone_lamp[lit=true]');
  },
);

test('a bulk edit can be scheduled, and is checked at once', async () => {
  const project = await newProject();
  await project.run('schedule in 2 run sphere 0 0 0 1 glass', 'tick step 1');
  expect(await project.run('count')).toEqual({});
  await project.run('tick step 1');
  expect(short(await project.run('count'))).toEqual({ glass: 19 });
  await expect(project.run('schedule in 2 run sphere 0 0 0 1 glas')).rejects.toThrow('Unknown block');
});
