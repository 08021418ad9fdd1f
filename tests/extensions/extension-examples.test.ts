import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, writeFiles } from '../support/extensions.ts';
import { newProject } from '../support/project.ts';

describe('the timer', () => {
  const withTimer = () => newProject({ extensions: [example('timer')] });
  const dues = async (project) => (await project.run('schedule list')).map(({ due }) => due);

  async function poweredTicks(project, ticks) {
    const found = [];
    for (let left = ticks; left > 0; left--) {
      const tick = await project.run('tick step');
      if ((await project.run('block 0 0 0')).state.includes('powered=true')) found.push(tick);
    }
    return found;
  }

  it('pulses as often as its fields say, and lights a lamp', async () => {
    const project = await withTimer();
    await project.run('setblock 1 0 0 redstone_lamp', 'setblock 0 0 0 example:timer{interval:5,pulses:2}');
    expect(await poweredTicks(project, 20)).toEqual([5, 6, 10, 11]);
    expect((await project.run('tick goto 5', 'block 1 0 0')).state).toContain('lit=true');
    expect(project.notices).toEqual([]);
  });

  it('follows a change of field, of state, of NBT, and a click', async () => {
    const project = await withTimer();
    await project.run('setblock 0 0 0 example:timer', 'tick step 3', 'fields 0 0 0 set interval 7');
    expect(await dues(project)).toEqual([10]);
    await project.run('setblock 0 0 0 example:timer[running=false]');
    expect(await dues(project)).toEqual([]);
    expect((await project.run('block 0 0 0')).nbt).toContain('running:0b');
    await project.run('data merge block 0 0 0 {running:1b}');
    expect((await project.run('block 0 0 0')).state).toBe('example:timer[powered=false,running=true]');
    expect(await dues(project)).toEqual([10]);
    await project.run('use 0 0 0');
    expect(await dues(project)).toEqual([]);
    await expect(project.run('fields 0 0 0 set interval 1')).rejects.toThrow(
      'interval must be at least 3, but is 1',
    );
  });

  it.each(['setblock 0 0 0 air', 'setblock 0 0 0 stone strict', 'fill -40 -20 -40 40 20 40 stone'])(
    'cancels its schedule after a reopen, on %s',
    async (removal) => {
      const project = await withTimer();
      await project.run('setblock 0 0 0 example:timer', 'tick step 5');
      await project.reopen();
      await project.run(removal);
      expect(await dues(project)).toEqual([]);
      await project.run('undo');
      expect(await dues(project)).toEqual([20]);
    },
  );

  it('gives each block of a fill, and each copy, a schedule of its own', async () => {
    const project = await withTimer();
    await project.run('fill 0 0 0 2 2 2 example:timer', 'clone 0 0 0 2 2 2 10 0 0');
    expect(await dues(project)).toHaveLength(54);
    await project.run('fill 10 0 0 12 2 2 air');
    expect(await dues(project)).toHaveLength(27);
  });

  it('keeps its recording, and waits, while its extension is away', async () => {
    const project = await withTimer();
    const hash = await project.run('setblock 0 0 0 example:timer', 'tick step 21', 'hash');
    await project.run('tick step 4');
    await project.reopen({ extensions: [] });
    expect(await project.run('tick goto 21', 'hash')).toBe(hash);
    expect(await project.run('tick goto 100', 'schedule list')).toMatchObject([{ due: 40, waiting: true }]);
    await project.reopen({ extensions: [example('timer')] });
    expect(await poweredTicks(project, 5)).toEqual([101, 102]);
  });
});

describe('the radar', () => {
  it('names the stations in range, from the console and from a schedule', async () => {
    const project = await newProject({ extensions: [example('radar')] });
    await project.run(
      'radar add 9000 70 0 "Far east" 500',
      'radar add 8800 70 0 Short',
      'schedule in 2 run radar add 8610 70 0 Late',
    );
    expect(await project.run('radar scan 8600 70 0')).toEqual(['Far east']);
    expect(await project.run('tick step 2', 'radar scan 8600 70 0')).toEqual(['Late', 'Far east']);
    expect(await project.run('radar remove 9000 70 0', 'undo', 'radar scan 9000 70 0')).toEqual(['Far east']);
  });

  it('migrates the records of version 1 as it reads them', async () => {
    const old = writeFiles({ 'radar.js': `export default (api) => api.storage('example:radars')` });
    const project = await newProject({ extensions: [join(old, 'radar.js')] });
    const hash = await project.run('storage set example:radars 0 0 0 {name:"Old",chunks:10}', 'hash');
    await project.reopen({ extensions: [example('radar')] });
    expect(await project.run('radar scan 160 0 0')).toEqual(['Old']);
    expect(await project.run('radar scan 161 0 0')).toEqual([]);
    expect(await project.run('hash')).toBe(hash);
  });
});

describe('the protected area', () => {
  it('refuses every kind of edit and click that reaches it, and no other', async () => {
    const project = await newProject({ extensions: [example('protected-area')] });
    await project.run(
      'setblock 5 0 5 stone',
      'setblock 5 1 5 lever[face=floor]',
      'protect 9 9 9 0 0 0 Spawn',
    );
    const hash = await project.run('hash');
    for (const line of [
      'setblock 1 1 1 dirt',
      'setblock 5 0 5 air',
      'fill -50 5 -50 0 5 0 dirt',
      'clone 20 0 0 22 2 2 8 8 8',
      'use 5 1 5',
    ])
      await expect(project.run(line)).rejects.toThrow('Spawn is protected');
    expect(await project.run('hash')).toBe(hash);

    expect(await project.run('setblock 10 1 1 dirt')).toBe(1);
    expect(await project.run('execute in the_nether run setblock 1 1 1 dirt')).toBe(1);
    expect(
      await project.run('schedule in 1 run setblock 1 1 1 dirt', 'tick step', 'events error'),
    ).toMatchObject([{ text: 'Spawn is protected' }]);
    expect(await project.run('unprotect Spawn', 'setblock 1 1 1 dirt')).toBe(1);
  });
});
