import { describe, expect, it } from 'vitest';
import { item, newYard } from '../support/moving.ts';

describe('the living', () => {
  it('land on the true shapes of blocks', async () => {
    const { set, summon, step, all } = await newYard();
    const tops = {
      stone_slab: 0.5,
      oak_fence: 1.5,
      soul_sand: 0.875,
      white_carpet: 0.0625,
      chest: 0.875,
      rail: 0,
    };
    for (const [at, block] of Object.keys(tops).entries()) {
      await set(`${2 * at} 0 0 ${block}`);
      await summon(`armor_stand ${2 * at} 3 0`);
    }
    await step(30);
    expect(all('armor_stand').map(({ y }) => y)).toEqual(Object.values(tops));
    expect(all('armor_stand')[0].velocity).toEqual([0, -0.0784000015258789, 0]);
  });

  it('are hurt by a fall, less on hay, and not in water or on slime', async () => {
    const { set, summon, step, all } = await newYard();
    await set('3 -1 0 hay_block', '6 -1 0 slime_block', '9 0 0 water strict');
    await summon(...[0, 3, 6, 9].map((x) => `cow ${x} 10 0`));
    await step(25);
    expect(all('cow').map((cow) => cow.number('Health'))).toEqual([3, 9, 10, 10]);
    expect(all('cow')[2].y).toBeGreaterThan(2);
  });

  it('stay in the air with NoAI or NoGravity, as markers and spectators, and in flight', async () => {
    const { run, summon, step, all, recordsIn } = await newYard();
    await summon('pig 0 3 0 {NoAI:1b}', 'pig 2 3 0 {NoGravity:1b}', 'armor_stand 4 3 0 {Marker:1b}');
    await run(
      ...['A', 'B', 'C'].map((name, at) => `execute positioned ${2 * at} 3 4 run dummy ${name} spawn`),
    );
    await run('gamemode spectator A', 'gamemode creative B');
    all('player')[1].set('abilities', all('player')[0].get('abilities'));
    await step(20);
    expect([...all('pig'), ...all('armor_stand'), ...all('player')].map(({ y }) => y)).toEqual([
      3, 3, 3, 3, 3, 0,
    ]);
    expect(await recordsIn(50)).toBe(0);
  });

  it('push one another apart, drift in water and lava, and go below the world', async () => {
    const { set, summon, step, all } = await newYard();
    await set('5 0 5 water', '-8 0 -8 lava');
    await summon('pig 0.0 0 -8.0', 'pig 0.2 0 -8.0', 'cow 6 0 5', 'blaze -7 0 -8', 'zombie 40 0 0');
    await step(120);
    expect(all('pig')[1].x - all('pig')[0].x).toBeGreaterThan(0.9);
    expect(all('cow')[0].x).toBeGreaterThan(10);
    expect(all('blaze')[0].x).toBeGreaterThan(-6.4);
    expect(all('zombie')).toEqual([]);
  });
});

describe('rest', () => {
  it('costs no records, and ends when the floor goes', async () => {
    const { run, set, summon, step, project, recordsIn } = await newYard();
    await set('2 0 0 rail');
    await summon(item('0 1 0', 'stone'), 'minecart 2 0 0', 'zombie 4 1 0', 'oak_boat 7 1 0', 'arrow 9 1 0');
    await step(30);
    expect(await recordsIn(200)).toBe(0);
    await run('setblock 2 0 0 air', 'fill -1 -1 -1 10 -1 1 air strict', 'tick step 12');
    const { list } = project.workspace.game.entities.index.all;
    expect(list.filter(({ y }) => y < -0.5)).toHaveLength(5);
  });

  it("keeps an item's speed building up between its moves", async () => {
    const { summon, step, all } = await newYard();
    await summon(item('0 0 0', 'stone'));
    await step(42);
    const speeds = [];
    for (let tick = 0; tick < 4; tick++) {
      await step();
      speeds.push(all('item')[0].velocity[1]);
    }
    expect(speeds).toEqual([0, -0.04, -0.08, -0.12]);
  });
});

describe('sensors', () => {
  it('feel what they should, and let go once it has gone', async () => {
    const { run, set, summon, step, read } = await newYard();
    const plates = ['oak', 'stone', 'stone', 'light_weighted'];
    await set(...plates.map((name, at) => `${2 * at} 0 0 ${name}_pressure_plate`), '8 0 0 tripwire');
    await summon(...[0, 2, 6, 6, 6, 8].map((x) => item(`${x} 0 0`, 'stone', 64)), 'pig 4 0 0');
    const states = async () => [
      ...(await Promise.all([0, 2, 4, 8].map((x) => read(`${x} 0 0`, 'powered')))),
      await read('6 0 0', 'power'),
    ];
    await step(45);
    expect(await states()).toEqual(['true', 'false', 'true', 'true', '3']);
    await run('tp @e 0 0 9', 'tick step 20');
    expect(await states()).toEqual(['false', 'false', 'false', 'false', '0']);
  });

  it('read an item frame through a conductor, and follow its changes', async () => {
    const { run, set, summon, step, read, all } = await newYard();
    await set('1 0 0 stone', '2 0 0 comparator[facing=west]', '3 0 0 redstone_wire');
    await summon('item_frame 0 0 0 {Facing:4b,Item:{id:stone},ItemRotation:3b}');
    const powerAfter = async (line) => (await run(line, 'tick step 2'), read('3 0 0', 'power'));
    await step(2);
    expect(await read('3 0 0', 'power')).toBe('4');
    expect(await powerAfter('data modify entity @n ItemRotation set value 7b')).toBe('8');
    expect(await powerAfter(`entity remove ${all('item_frame')[0].id}`)).toBe('0');
    expect(await powerAfter('entity add item_frame 0.97 0.5 0.5 {Facing:4b,Item:{id:stone}}')).toBe('1');
  });
});

describe('pistons', () => {
  it('launch with slime, and carry with honey', async () => {
    const { set, summon, step, all } = await newYard();
    await set(
      '0 0 0 piston[facing=up]',
      '0 1 0 slime_block',
      '4 1 0 piston[facing=east]',
      '5 1 0 honey_block',
    );
    await summon('armor_stand 0 2 0', 'pig 5 2 0');
    await step(10);
    await set('0 0 1 redstone_block', '3 1 0 redstone_block');
    await step(10);
    expect(all('armor_stand')[0].y).toBeGreaterThan(7);
    expect(all('pig')[0].pos).toEqual([6.5, 1.9375, 0.5]);
  });
});

describe('projectiles', () => {
  it('stick in a target, hurt a mob, and burst', async () => {
    const { set, summon, step, read, all } = await newYard();
    await set('3 0 0 target', '3 0 8 dirt');
    await summon(
      'arrow 0.5 0.52 0.5 {Motion:[2d,0d,0d]}',
      'cow 3 0 3',
      'arrow 0.5 0.5 3.5 {Motion:[2d,0d,0d]}',
    );
    await summon('fireball 0.5 0.5 8.5 {Motion:[1d,0d,0d]}', 'snowball -5 1 0');
    await step(12);
    expect(await read('3 0 0', 'power')).toBe('15');
    expect(all('arrow').map(({ x }) => x)).toEqual([2.95]);
    expect(all('cow')[0].number('Health')).toBe(6);
    expect([await read('3 0 8'), all('fireball'), all('snowball')]).toEqual(['air', [], []]);
  });
});
