import { describe, expect, it } from 'vitest';
import { item, newYard } from '../support/moving.ts';

describe('falling blocks', () => {
  it('start after two ticks, and land as blocks', async () => {
    const { set, step, read, all } = await newYard();
    await set('0 5 0 sand', '0 6 0 gravel');
    await step();
    expect(await read('0 5 0')).toBe('sand');
    await step();
    expect([await read('0 5 0'), all('falling_block')[0].y]).toEqual(['air', 4.96]);
    await step(30);
    expect([await read('0 0 0'), await read('0 1 0'), all('falling_block')]).toEqual(['sand', 'gravel', []]);
  });

  it('break on a torch, harden in water, and hurt as anvils', async () => {
    const { set, summon, step, read, dropped, all } = await newYard();
    await set(
      '0 0 0 torch',
      '0 5 0 sand',
      '3 0 0 water strict',
      '3 5 0 red_concrete_powder',
      '11 5 11 anvil',
    );
    await summon('cow 11 0 11 {NoAI:1b}');
    await step(20);
    expect([dropped(), await read('3 0 0'), await read('11 0 11')]).toEqual([
      ['1 sand'],
      'red_concrete',
      'anvil',
    ]);
    expect(all('cow')[0].number('Health')).toBeLessThan(3);
  });
});

describe('TNT', () => {
  it('is lit by power, and bursts 80 ticks later, lighting more and spilling a chest', async () => {
    const { set, step, read, all, dropped } = await newYard();
    await set('0 0 0 tnt', '2 0 0 tnt', '0 0 2 chest{Items:[{Slot:0b,id:apple,count:9}]}', '-2 0 0 obsidian');
    await set('0 0 -1 redstone_block');
    await step(79);
    expect([await read('0 0 0'), await read('2 0 0'), all('tnt').length]).toEqual(['air', 'tnt', 1]);
    await step();
    expect([await read('2 0 0'), await read('0 -1 0'), await read('-2 0 0')]).toEqual([
      'air',
      'air',
      'obsidian',
    ]);
    expect(dropped()).toEqual(expect.arrayContaining(['1 chest', '9 apple']));
    expect(all('tnt')[0].number('fuse')).toSatisfy((fuse) => fuse >= 10 && fuse < 30);
  });

  it('throws and breaks what it can see, and under water breaks no block', async () => {
    const { run, set, summon, step, all, dropped } = await newYard();
    await run('fill -2 0 -2 -2 3 2 obsidian');
    await set('0 0 0 water strict');
    await summon(item('2 0 0', 'stick'), item('-3 0 0', 'coal'), 'tnt 0.5 0.06125 4.5 {NoGravity:1b}');
    await summon('tnt 0 0 0 {fuse:1}');
    await step();
    expect(dropped()).toEqual(['1 coal']);
    expect(all('tnt')[0].velocity).toEqual([0, expect.closeTo(0, 6), expect.closeTo(0.5, 6)]);
    expect(await run('count -12 -1 -12 12 -1 12')).toEqual({ 'minecraft:stone': 625 });
  });

  it('can be cancelled in the middle of a chain, and undone', async () => {
    const { run, project } = await newYard();
    const before = await run('fill 0 0 0 3 3 3 tnt', 'hash');
    const lit = await run('setblock -1 0 0 redstone_block', 'hash');
    const { entities } = project.workspace.game;
    const stop = entities.onRemoved.add(() => project.workspace.jobs.cancel());
    await expect(run('tick step 100000')).rejects.toThrow(/cancel/i);
    stop();
    expect(await run('hash')).toBe(lit);
    expect(await run('tick step 150', 'count 0 0 0 3 3 3')).toEqual({});
    expect(await run('tick goto 0', 'undo', 'hash')).toBe(before);
  });
});
