import { expect, it } from 'vitest';
import { CENTRE, GATE, GROUND, LAMPS, MOAT } from '../../resources/demo/layout.ts';
import { openDemo } from '../support/project.ts';

it('opens the castle and closes it again, for ever and without an error', async () => {
  const demo = await openDemo();
  const places = [LAMPS.at(-1)[0], [CENTRE, GROUND, MOAT.south], [CENTRE, GATE.bottom, GATE.z]];
  async function sightAt(tick) {
    await demo.run(`tick goto ${tick}`);
    const states = [];
    for (const pos of places) states.push((await demo.run(`block ${pos.join(' ')}`)).state);
    return states.join(' ');
  }
  for (const start of [0, 240, 480]) {
    expect(await sightAt(start)).toMatch(/lit=false\S* minecraft:air \S*fence/);
    expect(await sightAt(start + 100)).toMatch(/lit=true\S* \S*planks minecraft:air/);
  }
  expect(await demo.run('events error')).toEqual([]);
  expect((await demo.request('project.check')).problems).toEqual([]);
});

it('has a pack that greets a player, whose bell rings for a click, and whose test passes', async () => {
  const demo = await openDemo();
  expect(await demo.run('datapack check')).toMatchObject({ errors: [], unsimulated: [], files: [] });
  await demo.run(
    'tick step 1',
    'dummy Alex spawn',
    'dummy Alex use entity @n[tag=castle.bell]',
    'tick step 5',
  );
  expect([await demo.run('score Visitors castle'), await demo.run('score Rings castle')]).toEqual([1, 1]);
  const { title, particles } = await demo.request('players.screen', { player: 'Alex' });
  expect(title.text).toMatchObject([{ text: 'Welcome' }]);
  expect(particles.at(-1).at[2]).toBeLessThan(particles[0].at[2]);

  expect(await demo.request('tests.list')).toMatchObject([{ id: 'castle:bell' }]);
  const result = await demo.request('tests.run', { id: 'castle:bell', first: true, last: true });
  expect(result).toMatchObject({ ok: true, error: null });
});

it('is the same wherever it is made, and has nothing to undo', async () => {
  const [first, second] = [await openDemo(), await openDemo()];
  expect(await first.run('hash')).toBe(await second.run('hash'));
  await expect(first.run('undo')).rejects.toThrow(/nothing to undo/);
  expect(await first.run('tick step 5', 'setblock 0 0 0 stone', 'undo')).toBe(5);
});
