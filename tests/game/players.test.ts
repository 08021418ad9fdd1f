import { describe, expect, it } from 'vitest';
import { projectWithData, resultOf, expectResults } from '../support/game.ts';

const counting = (trigger, conditions = {}) => ({
  criteria: { it: { trigger, conditions } },
  rewards: { function: 't:count' },
});
const COUNT = {
  'function/count.mcfunction': 'scoreboard players add @s v 1\nadvancement revoke @s only t:a',
};

describe('stand-in players', () => {
  it('come to the world spawn with the offline UUID, and come back with what they had', async () => {
    const project = await projectWithData({});
    await project.run(
      'setworldspawn 3 70 4',
      'dummy Notch spawn',
      'execute positioned 9.0 1 9.0 run dummy Alex spawn',
    );
    await project.run(
      'give Notch stone 3',
      'gamemode creative Notch',
      'tag Notch add kept',
      'dummy Notch leave',
    );
    expect(await resultOf(project, 'list')).toBe(1);
    await project.run('dummy Notch spawn');
    await expectResults(project, {
      'execute if entity b50ad385-829d-3141-a216-7e7d7539ba7f': 1,
      'execute if entity @a[x=3.5,y=70,z=4.5,distance=0,gamemode=creative,tag=kept]': 1,
      'execute if entity @a[name=Alex,x=9,y=1,z=9,distance=0,gamemode=survival]': 1,
      'execute if data entity Notch {Dimension:"minecraft:overworld",foodLevel:20,abilities:{instabuild:1b},SelectedItem:{count:3}}': 1,
      'dummy Notch spawn': null,
      'gamemode creative @a': 1,
      'spectate Alex Notch': null,
    });
  });

  it('gain and lose experience by the costs of levels', async () => {
    const project = await projectWithData({});
    await project.run('dummy A spawn', 'xp add A 100');
    await expectResults(project, {
      'xp query A levels': 7,
      'execute if entity @a[level=7]': 1,
      'xp set A 21 points': null,
      'xp add A -500': 1,
      'data get entity A XpTotal': 0,
      'xp query A points': 0,
    });
  });

  it('die, drop what they carry, and respawn at their spawn point', async () => {
    const project = await projectWithData({});
    await project.run(
      ...['deathCount', 'playerKillCount', 'health'].map(
        (name) => `scoreboard objectives add ${name} ${name}`,
      ),
      'scoreboard objectives add dealt custom:damage_dealt',
      ...['dummy A spawn', 'dummy B spawn', 'spawnpoint B 5 6 7', 'give B stick', 'xp set B 3 levels'],
      ...['give A diamond_sword', 'dummy A attack B', 'tick step 1'],
    );
    expect([await project.run('score B health'), await project.run('score A dealt')]).toEqual([13, 70]);
    await project.run('damage B 100 player_attack by A');
    await expectResults(project, {
      'scoreboard players get B deathCount': 1,
      'scoreboard players get A playerKillCount': 1,
      'execute if items entity @e[type=item] contents stick': 1,
      'dummy B jump': null,
      'dummy B respawn': 1,
      'execute if entity @e[name=B,x=5.5,y=6,z=7.5,distance=0,level=0,nbt={Health:20f,Inventory:[]}]': 1,
    });
  });

  it('heal while they are fed, and write nothing while they are idle', async () => {
    const project = await projectWithData({});
    await project.run(
      'setblock 0 -1 0 stone',
      'execute positioned 0 0 0 run dummy A spawn',
      'damage A 2',
      'tick step 200',
    );
    expect(await resultOf(project, 'data get entity A Health')).toBe(20);
    const events = (await project.run('events')).length;
    await project.run('tick step 100');
    expect(await project.run('events')).toHaveLength(events);
  });

  it('work levers and signs, and place and mine blocks', async () => {
    const project = await projectWithData({});
    await project.run(
      'scoreboard objectives add mined mined:stone',
      ...['dummy A spawn', 'setblock 0 0 0 dirt', 'setblock 0 1 0 lever[face=floor]', 'setblock 4 0 0 dirt'],
      'setblock 2 1 0 oak_sign{front_text:{messages:[{text:"Go",click_event:{action:"run_command",command:"/scoreboard players set @s v 9"}},"","",""]}}',
      ...[
        'dummy A use block 0 1 0',
        'dummy A use block 2 1 0',
        'give A stone 2',
        'dummy A use block 4 0 0 up',
      ],
    );
    await expectResults(project, {
      'execute if block 0 1 0 lever[powered=true]': 1,
      'scoreboard players get A v': 9,
      'execute if block 4 1 0 stone': 1,
      'clear A stone 0': 1,
      'dummy A mine 4 1 0': 1,
      'scoreboard players get A mined': 1,
      'execute if items entity @e[type=item] contents cobblestone': 1,
      'gamemode adventure A': 1,
      'dummy A mine 4 0 0': null,
    });
  });

  it('drop, swap, select, throw and wear things', async () => {
    const project = await projectWithData({});
    await project.run(
      'scoreboard objectives add d dropped:snowball',
      'dummy A spawn',
      'give A snowball 5',
      'give A iron_helmet',
    );
    await expectResults(project, {
      'dummy A drop': 1,
      'scoreboard players get A d': 1,
      'dummy A use item': 1,
      'execute as @e[type=snowball] on origin if entity @s[name=A]': 1,
      'dummy A swap': 1,
      'execute if items entity A weapon.offhand snowball': 3,
      'dummy A selectslot 2': 1,
      'execute as A run dummy @s use item': 1,
      'attribute A armor get': 2,
    });
  });
});

describe('advancements', () => {
  const holding = (item) => `item replace entity A weapon with ${item}`;
  it.each([
    ['tick', {}, ['tick step 3'], 3],
    [
      'location',
      { player: { location: { position: { y: { min: 200 } } } } },
      ['tick step 20', 'tp A 0 250 0', 'tick step 40'],
      2,
    ],
    ['inventory_changed', { items: [{ items: 'stick' }] }, ['give A stone', 'give A stick'], 1],
    ['consume_item', { item: { items: 'golden_apple' } }, [holding('golden_apple'), 'dummy A use item'], 1],
    ['using_item', {}, [holding('spyglass'), 'dummy A use item'], 1],
    [
      'placed_block',
      { location: [{ condition: 'block_state_property', block: 'stone' }] },
      [holding('stone'), 'dummy A use block 5 5 5'],
      1,
    ],
    ['default_block_use', {}, ['setblock 5 5 5 chest', 'dummy A use block 5 5 5'], 1],
    [
      'player_interacted_with_entity',
      { entity: { type: 'interaction' } },
      ['summon interaction', 'dummy A use entity @n[type=interaction]'],
      1,
    ],
    [
      'player_hurt_entity',
      { damage: { dealt: { min: 3 } } },
      ['summon pig', 'damage @n[type=pig] 1 generic by A', 'damage @n[type=pig] 4 generic by A'],
      1,
    ],
    [
      'entity_hurt_player',
      { damage: { type: { tags: [{ id: 'is_fire', expected: true }] } } },
      ['damage A 1', 'damage A 2 lava'],
      1,
    ],
    [
      'player_killed_entity',
      { entity: { type: 'pig' } },
      ['summon pig', 'damage @n[type=pig] 40 generic by A'],
      1,
    ],
    ['changed_dimension', { to: 'the_nether' }, ['execute in the_nether run tp A 0 9 0', 'tick step 2'], 1],
    ['enter_block', { block: 'cobweb' }, ['setblock 5 5 5 cobweb', 'tp A 5 5 5', 'tick step 2'], 2],
    ['effects_changed', { effects: { speed: {} } }, ['effect give A speed', 'tick step 3'], 1],
    ['recipe_unlocked', { recipe: 'stick' }, ['recipe give A torch', 'recipe give A stick'], 1],
  ])('reward %s', async (trigger, conditions, lines, times) => {
    const project = await projectWithData({ ...COUNT, 'advancement/a.json': counting(trigger, conditions) });
    await project.run('dummy A spawn', ...lines);
    expect(await project.run('score A v')).toBe(times);
  });

  it('follow requirements and parents, and rewind and reopen', async () => {
    const never = { trigger: 'impossible' };
    const project = await projectWithData({
      'advancement/root.json': {
        criteria: { a: never, b: never, c: never },
        requirements: [['a', 'b'], ['c']],
      },
      'advancement/leaf.json': {
        parent: 't:root',
        criteria: { a: never },
        rewards: { experience: 7, loot: ['t:gift'] },
      },
      'loot_table/gift.json': { pools: [{ rolls: 1, entries: [{ type: 'item', name: 'cake' }] }] },
    });
    await project.run('dummy A spawn', 'tick step 1');
    const before = await project.run('hash');
    await project.run('tick step 1');
    await expectResults(project, {
      'advancement grant A only t:root a': 1,
      'execute if entity @a[advancements={t:root=false,t:root={a=true}}]': 1,
      'advancement grant A only t:root c': 1,
      'advancement grant A from t:root': 1,
      'execute if entity @a[advancements={t:root=true,t:leaf=true},level=1]': 1,
      'clear A cake 0': 1,
      'advancement revoke A only t:root b': null,
    });
    const after = await project.run('tick step 1', 'hash');
    expect(await project.run('tick goto 1', 'hash')).toBe(before);
    await project.reopen();
    expect(await project.run('tick goto 3', 'hash')).toBe(after);
    expect(await resultOf(project, 'advancement revoke A until t:leaf')).toBe(2);
  });
});

it('a stand-in spills the container that it mines, and cannot see through a fence', async () => {
  const looking_at = { type: 'cow' };
  const predicate = { type_specific: { type: 'player', looking_at } };
  const project = await projectWithData(
    { 'predicate/sees.json': { condition: 'entity_properties', entity: 'this', predicate } },
    { gameVersion: '1.21.4' },
  );
  await project.run(
    'dummy A spawn',
    'tp A 0 1 0 0 0',
    'summon cow 0 1.5 4',
    'setblock 5 0 0 chest{Items:[{Slot:2b,id:"egg",count:5}]}',
  );
  await expectResults(project, {
    'dummy A mine 5 0 0': 1,
    'execute if items entity @e[type=item] contents egg': 5,
    'execute as A if predicate t:sees': 1,
    'setblock 0 2 2 oak_fence': 1,
    'execute as A unless predicate t:sees': 1,
  });
});

it.each([
  ['1.21.1', 'food={nutrition:1,saturation:0,can_always_eat:true}', 1],
  ['1.21.1', 'food={nutrition:0,saturation:0,can_always_eat:true,eat_seconds:99999}', 2],
  ['26.1', 'consumable={consume_seconds:99999}', 2],
])('in %s, using one of two sticks with %s leaves %i', async (gameVersion, component, left) => {
  const project = await projectWithData({}, { gameVersion });
  await project.run('dummy A spawn', `give A stick[${component}] 2`);
  await expectResults(project, { 'dummy A use item': 1, 'execute if items entity A weapon stick': left });
});
