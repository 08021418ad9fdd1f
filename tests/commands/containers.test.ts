import { describe, expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

const dimension = 'minecraft:overworld';
const pos = [0, 64, 0];
const DOUBLE_CHEST = [
  'setblock 0 64 0 chest[facing=north,type=left] strict',
  'setblock 1 64 0 chest[facing=north,type=right] strict',
];

const view = (project, at = pos) => project.request('container.view', { dimension, pos: at });
const put = (project, slot, item, count, at = pos) =>
  project.perform({ kind: 'setSlot', pos: at, slot, stack: item && { item, count }, updates: true });

describe('filling to a comparator level', () => {
  /** What dust behind a simulated comparator shows. */
  async function power(project) {
    await project.run('tick step 3');
    return Number(/power=(\d+)/.exec((await project.run('block 0 64 2')).state)[1]);
  }

  test.each([
    [1, ['setblock 0 64 0 decorated_pot'], 15],
    [3, ['setblock 0 64 0 furnace'], 15],
    [5, ['setblock 0 64 0 hopper'], 15],
    [9, ['setblock 0 64 0 dropper'], 15],
    [9, ['setblock 0 64 0 crafter'], 9],
    [27, ['setblock 0 64 0 barrel'], 15],
    [54, DOUBLE_CHEST, 15],
  ])('of %i slots (%s) gives each level, and one item less does not', async (size, blocks, highest) => {
    const project = await newProject();
    await project.run('fill 0 63 1 0 63 2 stone', ...blocks);
    await project.run('setblock 0 64 1 comparator[facing=north]', 'setblock 0 64 2 redstone_wire');
    for (let level = highest; level >= 0; level--) {
      await project.run(`container fill 0 64 0 ${level}`);
      const { slots, reading } = await view(project);
      expect([slots.length, reading, await power(project)]).toEqual([size, level, level]);
      const last = slots.findLastIndex(Boolean);
      if (last < 0) continue;
      await put(project, last, slots[last].count > 1 ? 'redstone' : undefined, slots[last].count - 1);
      expect(await power(project)).toBe(level - 1);
    }
  });

  test('takes the well-known counts, in one undo, and says which levels an item can give', async () => {
    const project = await newProject();
    await project.run('setblock 0 64 0 hopper{LootTable:"chests/igloo_chest"}');
    expect(await project.run('container fill 0 64 0 2')).toBe(23);
    expect((await project.run('block 0 64 0')).nbt).not.toContain('LootTable');
    expect(await project.run('container fill 0 64 0 3 ender_pearl')).toBe(12);
    await project.run('undo last');
    expect((await view(project)).slots[0]).toEqual({ id: 'minecraft:redstone', count: 23 });
    await expect(project.run('container fill 0 64 0 4 shears')).rejects.toThrow('0, 3, 6, 9, 12, 15');
    await project.run('setblock 0 64 0 jukebox');
    await expect(project.run('container fill 0 64 0 4')).rejects.toThrow('how full a jukebox is');
    await expect(project.run('container fill 5 64 0 4')).rejects.toThrow('air at 5 64 0 holds no items');
  });
});

describe('a slot', () => {
  test('refuses unknown items and impossible counts', async () => {
    const project = await newProject({ gameVersion: '1.20.4' });
    await project.run('setblock 0 64 0 hopper');
    await expect(put(project, 0, 'dimond', 1)).rejects.toThrow('Did you mean diamond?');
    await expect(put(project, 0, 'mace', 1)).rejects.toThrow('no item "mace"');
    await expect(put(project, 0, 'iron_sword', 64)).rejects.toThrow('only 1 iron_sword');
    await expect(put(project, 0, 'egg', 17)).rejects.toThrow('1 to 16 egg');
    await expect(put(project, 5, 'egg', 1)).rejects.toThrow('0 to 4');
    await put(project, 1, 'mod:gear', 9);
    expect((await project.run('block 0 64 0')).nbt).toMatch(/id:"mod:gear".*Count:9b/);
  });

  test('keeps an item’s components until it becomes another item', async () => {
    const project = await newProject();
    const item = '{Slot:2b,id:"minecraft:stick",count:1,components:{"minecraft:max_stack_size":99}}';
    await project.run(`setblock 0 64 0 barrel{Items:[${item}]}`);
    await put(project, 2, 'stick', 99);
    expect((await project.run('block 0 64 0')).nbt).toMatch(/count:99,components/);
    await put(project, 2, 'dirt', 2);
    expect((await project.run('block 0 64 0')).nbt).not.toContain('components');
  });

  test('of a double chest lies in the half that the game keeps it in', async () => {
    const project = await newProject();
    await project.run(...DOUBLE_CHEST);
    await put(project, 28, 'diamond', 3, [1, 64, 0]);
    expect((await project.run('block 0 64 0')).nbt).toMatch(/diamond.*Slot:1b/);
    expect(await view(project)).toEqual(await view(project, [1, 64, 0]));
    expect((await view(project)).halves).toEqual([[1, 64, 0], pos]);
  });

  test('is offered in a campfire, and in no block without items', async () => {
    const project = await newProject();
    await project.run('setblock 0 64 0 campfire', 'setblock 2 64 0 oak_sign strict');
    expect(await view(project)).toMatchObject({ slots: [null, null, null, null], reading: null });
    expect(await view(project, [2, 64, 0])).toBeNull();
  });
});

describe('a vehicle', () => {
  const viewOf = (project, entity) => project.request('container.view', { dimension, pos, entity });

  test.each([
    ['hopper_minecart', 5, 1],
    ['chest_minecart', 27, 1],
    ['oak_chest_boat', 27, null],
  ])('%s has %i slots that can be edited, before it has moved and after', async (type, size, reading) => {
    const project = await newProject();
    const entity = await project.run('fill -1 63 -1 1 63 1 stone', `entity add ${type} 0.5 64 0.5`);
    const put = (slot, item, count) =>
      project.perform({ kind: 'setSlot', pos, entity, slot, stack: { item, count }, updates: true });
    await put(0, 'egg', 3);
    await project.run('game tp @n ~ ~1 ~', 'tick step 2');
    await put(size - 1, 'bread', 2);
    await expect(put(1, 'egg', 17)).rejects.toThrow('1 to 16');
    const view = await viewOf(project, entity);
    expect([view.slots.length, view.reading]).toEqual([size, reading]);
    expect(view.slots.filter(Boolean)).toMatchObject([{ count: 3 }, { id: 'minecraft:bread', count: 2 }]);
  });

  test('is filled to the level that a detector rail then gives, and a pig is refused', async () => {
    const project = await newProject();
    await project.run('fill 0 63 0 0 63 2 stone', 'setblock 0 64 0 detector_rail[shape=east_west]');
    await project.run('setblock 0 64 1 comparator[facing=north]', 'setblock 0 64 2 redstone_wire');
    await project.run('game summon chest_minecart 0.5 64 0.5', 'tick step 3');
    const [{ id }] = await project.run('entity list 0 64 0 0 64 0');
    const fill = (entity) =>
      project.perform({ kind: 'fillContainer', pos, entity, level: 9, item: 'redstone', updates: true });
    await fill(id);
    expect((await project.run('tick step 3', 'block 0 64 2')).state).toContain('power=9');
    const pig = await project.run('entity add pig 9 64 9');
    expect(await viewOf(project, pig)).toBeNull();
    await expect(fill(pig)).rejects.toThrow('no cart or boat');
  });
});
