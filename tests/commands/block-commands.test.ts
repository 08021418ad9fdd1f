import { describe, expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

const stateAt = async (project, pos) => (await project.run(`block ${pos}`)).state.replace('minecraft:', '');

describe('setblock', () => {
  test('writes a whole state, and counts only a change', async () => {
    const project = await newProject();
    expect(await project.run('setblock 1 2 3 lever[face=floor] strict')).toBe(1);
    expect(await project.run('/setblock 1 2 3 minecraft:lever[face=floor] strict')).toBe(0);
    expect(await project.run('block 1 2 3')).toEqual({
      state: 'minecraft:lever[face=floor,facing=north,powered=false]',
      nbt: null,
    });
  });

  test('keeps what is there with keep', async () => {
    const project = await newProject();
    expect(await project.run('setblock 0 0 0 stone keep')).toBe(1);
    expect(await project.run('setblock 0 0 0 dirt keep')).toBe(0);
    expect(await project.run('setblock 0 0 0 dirt destroy')).toBe(1);
  });

  test('gives a block entity its data, and takes it away with the block', async () => {
    const project = await newProject();
    await project.run('setblock 0 0 0 chest{Items:[{Slot:0b,id:"minecraft:egg",count:2}]}');
    expect((await project.run('block 0 0 0')).nbt).toContain('minecraft:egg');
    await project.run('setblock 0 0 0 stone', 'setblock 0 0 0 chest');
    expect((await project.run('block 0 0 0')).nbt ?? '').not.toContain('minecraft:egg');
  });

  test('refuses a write outside the build height, where reads give air', async () => {
    const project = await newProject();
    await expect(project.run('setblock 0 320 0 stone')).rejects.toThrow('outside the build height');
    expect(await stateAt(project, '0 320 0')).toBe('air');
  });
});

describe('fill', () => {
  test.each([
    ['stone', 125, { stone: 125 }],
    ['stone strict', 125, { stone: 125 }],
    ['stone destroy', 125, { stone: 125 }],
    ['stone replace', 125, { stone: 125 }],
    ['stone keep', 124, { stone: 124, dirt: 1 }],
    ['stone replace dirt', 1, { stone: 1 }],
    ['stone replace #air strict', 124, { stone: 124, dirt: 1 }],
    ['stone outline', 98, { stone: 98, dirt: 1 }],
    ['stone hollow', 99, { stone: 98 }],
    ['stone replace air outline', 98, { stone: 98, dirt: 1 }],
    ['stone walls', 80, { stone: 80, dirt: 1 }],
  ])('with %s', async (rest, changed, counts) => {
    const project = await newProject();
    await project.run('setblock 0 0 0 dirt');
    expect(await project.run(`fill 2 2 2 -2 -2 -2 ${rest}`)).toBe(changed);
    const named = Object.entries(counts).map(([name, count]) => [`minecraft:${name}`, count]);
    expect(await project.run('count')).toEqual(Object.fromEntries(named));
    await project.run('undo');
    expect(await project.run('blocks -9 -9 -9 9 9 9')).toEqual([[0, 0, 0, 'minecraft:dirt']]);
  });
});

describe('clone', () => {
  test.each([
    ['', 3, ['stone', 'air', 'dirt'], 'stone'],
    ['masked', 2, ['stone', 'glass', 'dirt'], 'stone'],
    ['filtered dirt', 1, ['glass', 'glass', 'dirt'], 'stone'],
    ['replace move', 3, ['stone', 'air', 'dirt'], 'air'],
    ['strict filtered dirt move', 1, ['glass', 'glass', 'dirt'], 'stone'],
  ])('with "%s"', async (rest, changed, row, left) => {
    const project = await newProject();
    await project.run('setblock 0 0 0 stone', 'setblock 2 0 0 dirt', 'fill 0 0 5 2 0 5 glass');
    expect(await project.run(`clone 0 0 0 2 0 0 0 0 5 ${rest}`.trim())).toBe(changed);
    expect(await Promise.all([0, 1, 2].map((x) => stateAt(project, `${x} 0 5`)))).toEqual(row);
    expect(await stateAt(project, '0 0 0')).toBe(left);
  });

  test('overlaps only when forced, and then reads before it writes', async () => {
    const project = await newProject();
    await project.run('setblock 0 0 0 stone', 'setblock 1 0 0 dirt');
    await expect(project.run('clone 0 0 0 1 0 0 1 0 0')).rejects.toThrow('overlap');
    await project.run('clone 0 0 0 1 0 0 1 0 0 replace force');
    expect(await project.run('count')).toEqual({ 'minecraft:stone': 2, 'minecraft:dirt': 1 });
  });

  test('onto itself changes nothing, but still updates its neighbours', async () => {
    const project = await newProject();
    await project.run('setblock 0 0 0 redstone_lamp', 'setblock 1 0 0 redstone_block strict');
    await project.run('clone 1 0 0 1 0 0 1 0 0 strict replace force');
    expect(await stateAt(project, '0 0 0')).toBe('redstone_lamp[lit=false]');
    expect(await project.run('clone 1 0 0 1 0 0 1 0 0 replace force')).toBe(0);
    expect(await stateAt(project, '0 0 0')).toBe('redstone_lamp[lit=true]');
  });

  test('crosses dimensions', async () => {
    const project = await newProject();
    await project.run('setblock 0 0 0 stone', 'clone 0 0 0 0 0 0 to the_nether 4 4 4');
    expect(await project.run('execute in the_nether run blocks 0 0 0 9 9 9')).toEqual([
      [4, 4, 4, 'minecraft:stone'],
    ]);
  });
});
