import { join } from 'node:path';
import { expect, it } from 'vitest';
import { MAX_ENTITIES } from '#main/game/entities/summon.ts';
import { item, newYard } from '../support/moving.ts';
import { importedProject, scratch } from '../support/project.ts';

it('steps from entity to entity within a tick', async () => {
  const { run, summon, all } = await newYard();
  await summon('pig 0 5 0 {Motion:[0d,-1d,0d]}', 'pig 3 5 0 {Motion:[0d,-1d,0d]}');
  await run('step next');
  expect(all('pig').map(({ y }) => y)).toEqual([4, 5]);
  await run('step next');
  expect(all('pig').map(({ y }) => y)).toEqual([4, 4]);
});

it('traces a plate and a hopper back to the input that made the item', async () => {
  const { run, set, summon, step } = await newYard();
  await set('0 0 0 oak_pressure_plate', '3 0 0 hopper');
  await summon(item('0 3 0', 'stone'), item('3 4 0', 'coal'));
  await step(20);
  expect((await run('why 0 0 0')).at(-1).text).toContain('id:stone');
  expect((await run('why 3 0 0')).at(-1).text).toContain('id:coal');
  expect(await run('events entity.pickup')).toMatchObject([{ text: 'The hopper at 3 0 0 picked up 1 coal' }]);
});

it('stops where an entity enters a box or changes, and plots its height', async () => {
  const { run, summon, all } = await newYard();
  await summon(item('0 10 0', 'stone'));
  const [{ id }] = all('item');
  const probe = await run(`probe add entity ${id} y`);
  expect(await run('tick until entity 0 0 0 0 8 0')).toBe(7);
  expect(all('item')[0].y).toBeLessThan(9);
  expect(await run(`tick until entity ${id}`)).toBe(8);
  await run('tick step 40');
  const { initial, edges, value } = await run(`probe read ${probe} 1 2`);
  expect([initial, edges.map((edge) => edge.value), value]).toEqual(['10', ['9.96', '9.881'], '0']);
});

it('exports entities in flight, which sleep until their chunk wakes and then go on', async () => {
  const { run, summon, step, all } = await newYard();
  await summon('minecart 0 9 0 {Motion:[0.2d,0d,0d]}');
  await step(5);
  const path = join(scratch(), 'flight.litematic');
  await run(`export ${JSON.stringify(path)} box 0 -1 0 12 12 12`);
  const height = all('minecart')[0].y + 1;
  await step(5);

  const copy = await importedProject(path);
  const cart = () => copy.workspace.game.entities.index.all.list[0];
  await copy.run('tick step 5');
  expect(cart().y).toBeCloseTo(height, 9);
  await copy.run('forceload add 0 0', 'tick step 5');
  expect([cart().x, cart().y - 1]).toEqual(
    all('minecart')[0]
      .pos.slice(0, 2)
      .map((part) => expect.closeTo(part, 9)),
  );
});

it('keeps sand and TNT as blocks past the limit on entities, and says so', async () => {
  const { run, set, step, read, project } = await newYard();
  Object.defineProperty(project.workspace.game.entities.table, 'size', { value: MAX_ENTITIES });
  await set('0 5 0 sand', '3 0 0 tnt', '4 0 0 redstone_block');
  await step(5);
  expect([await read('0 5 0'), await read('3 0 0')]).toEqual(['sand', 'tnt']);
  expect(await run('events error')).toMatchObject([{ text: expect.stringContaining('too many entities') }]);
});
