import { describe, expect, it } from 'vitest';
import { newStack } from '#main/game/items/stack.ts';
import { projectWithData, resultOf, expectResults } from '../support/game.ts';

const item = (name, more = {}) => ({ type: 'item', name, ...more });
const table = (...entries) => ({ pools: [{ rolls: 1, entries }] });
const self = (predicate) => ({ condition: 'entity_properties', entity: 'this', predicate });
const score = { type: 'score', target: 'this', score: 'v' };
const NEVER = { condition: 'random_chance', chance: 0 };

it('"datapack check" names a recipe or a song that does not load, and the others work on', async () => {
  const recipe = { type: 'crafting_shaped', pattern: ['#'], key: { '#': 'dirt' }, result: { id: 'diamond' } };
  const project = await projectWithData({
    'recipe/sound.json': recipe,
    'recipe/unused.json': { type: 'minecraft:stonecutting' },
    'recipe/wide.json': { ...recipe, pattern: ['####'] },
    'recipe/mark.json': { ...recipe, pattern: ['#x'] },
    'recipe/kind.json': { ...recipe, type: 'crafting_shapd' },
    'recipe/item.json': { ...recipe, result: { id: 'diamnod' } },
    'recipe/cut.json': '{"type":',
    'jukebox_song/loud.json': { comparator_output: 16, length_in_seconds: 1 },
  });
  expect((await project.run('datapack check')).files.map(({ text }) => text)).toEqual([
    expect.stringContaining('recipe/cut.json, line 1, column 9'),
    'test/data/t/recipe/item.json: Unknown item diamnod, at result',
    'test/data/t/recipe/kind.json: Unknown kind of recipe "crafting_shapd", at type',
    'test/data/t/recipe/mark.json: "x" is not in the key, at pattern',
    expect.stringMatching(/recipe\/wide.json: .*, at pattern.0$/),
    expect.stringMatching(/jukebox_song\/loud.json: .*, at comparator_output$/),
  ]);
  const slots = [newStack('dirt'), ...Array(8)];
  expect(project.workspace.game.recipes.craft(slots)).toMatchObject([{ name: 'diamond' }]);
});

describe('predicates', () => {
  it('test scores, places, entities, time and weather', async () => {
    const cases = [
      [{ condition: 'value_check', value: score, range: { min: 4, max: { ...score, scale: 2 } } }, true],
      [{ condition: 'entity_scores', entity: 'this', scores: { v: 6 } }, false],
      [
        {
          condition: 'location_check',
          offsetY: -1,
          predicate: { block: { blocks: '#slabs', state: { type: 'top' } } },
        },
        true,
      ],
      [{ condition: 'location_check', predicate: { fluid: { fluids: '#water' } } }, false],
      [{ condition: 'location_check', predicate: { can_see_sky: true, position: { y: 1 } } }, true],
      [self({ flags: { is_sneaking: true }, equipment: { mainhand: { items: 'stick', count: 2 } } }), true],
      [self({ slots: { 'hotbar.*': { items: 'stone' } } }), false],
      [
        self({ type_specific: { type: 'player', gamemode: ['survival'], looking_at: { type: 'cow' } } }),
        true,
      ],
      [self({ type_specific: { type: 'player', looking_at: { type: 'pig' } } }), false],
      [self({ effects: { speed: { amplifier: 2 } }, nbt: '{foodLevel:20}' }), true],
      [
        [
          { condition: 'weather_check', raining: true, thundering: false },
          { condition: 'time_check', value: 5, period: 100 },
        ],
        true,
      ],
      [
        {
          condition: 'any_of',
          terms: [NEVER, { condition: 'inverted', term: { condition: 'reference', name: 't:1' } }],
        },
        true,
      ],
    ];
    const project = await projectWithData(
      Object.fromEntries(cases.map(([json], at) => [`predicate/${at}.json`, json])),
      { gameVersion: '1.21.4' },
    );
    await project.run(
      ...[
        'dummy A spawn',
        'tp A 0 1 0 0 0',
        'dummy A sneak true',
        'give A stick 2',
        'effect give A speed 9 2',
      ],
      ...[
        'scoreboard players set A v 5',
        'setblock 0 0 0 oak_slab[type=top]',
        'weather rain',
        'time set 205',
      ],
      ...['summon cow 0 1 3', 'summon pig 0 2 6'],
    );
    for (const [at, [, holds]] of cases.entries()) {
      await expectResults(project, {
        [`execute as A at @s if predicate t:${at}`]: holds ? 1 : null,
        [`execute if entity @a[predicate=!t:${at}]`]: holds ? null : 1,
      });
    }
  });

  it('that the game would refuse, or that we cannot judge, are named and logged', async () => {
    const project = await projectWithData({
      'predicate/bad.json': { condition: 'all_of', terms: [{ condition: 'nonsense' }] },
      'predicate/light.json': { condition: 'location_check', predicate: { light: { light: 0 } } },
      'predicate/loop.json': { condition: 'reference', name: 't:loop' },
    });
    const { files, unsimulatedFiles } = await project.run('datapack check');
    expect(files.map(({ text }) => text)).toEqual([
      'test/data/t/predicate/bad.json: Unknown condition "nonsense", at terms.0.condition',
    ]);
    expect(unsimulatedFiles.map(({ file }) => file)).toEqual(['data/t/predicate/light.json']);
    for (const name of ['light', 'light', 'loop', 'bad'])
      expect(await resultOf(project, `execute if predicate t:${name}`)).toBeNull();
    expect(await project.run('events unsupported')).toHaveLength(1);
  });
});

describe('loot tables', () => {
  it('choose entries, and put what they roll where they are told', async () => {
    const project = await projectWithData({
      'loot_table/a.json': table({
        type: 'alternatives',
        children: [item('dirt', { conditions: [NEVER] }), { type: 'loot_table', value: 't:b' }, item('sand')],
      }),
      'loot_table/b.json': table(
        item('egg', { functions: [{ function: 'set_count', count: 20 }] }),
        item('dirt', { weight: 0 }),
      ),
    });
    await project.run(
      'dummy A spawn',
      'setblock 0 0 0 chest',
      'setblock 2 0 0 chest{LootTable:"t:a"}',
      'summon pig 0 9 0 {DeathLootTable:"t:b"}',
    );
    await expectResults(project, {
      'loot give A loot t:a': 2,
      'loot insert 0 0 0 loot t:a': 2,
      'loot insert 0 0 0 kill @n[type=pig]': 2,
      'data get block 0 0 0 Items[2].count': 8,
      'loot replace entity A hotbar.0 3 mine 0 0 0': 3,
      'execute if items entity A hotbar.* *': 1,
      'execute if items block 2 0 0 container.* egg': 20,
      'loot spawn 0 5 0 loot {pools:[{rolls:3,entries:[{type:"item",name:"stone"}]}]}': 3,
      'kill @e[type=pig]': 1,
      'execute if entity @e[type=item]': 5,
      'loot give A loot t:missing': null,
      'item replace entity A weapon with raw_iron 3': 1,
      'item modify entity A weapon {function:"furnace_smelt"}': 1,
      'execute if items entity A weapon iron_ingot': 3,
    });
  });

  it('keep empty stacks, which count and take a slot', async () => {
    const none = item('stone', { functions: [{ function: 'set_count', count: 0 }] });
    const project = await projectWithData({
      'loot_table/none.json': { pools: [{ rolls: 7, entries: [none] }] },
      'loot_table/gap.json': { pools: [item('air'), item('egg')].flatMap((entry) => table(entry).pools) },
      '../minecraft/loot_table/blocks/shulker_box.json': table({ type: 'dynamic', name: 'contents' }),
    });
    await project.run(
      'dummy A spawn',
      'give A dirt',
      'setblock 3 0 0 shulker_box{Items:[{Slot:4b,id:"bow"}]}',
    );
    await expectResults(project, {
      'loot spawn 0 5 0 loot t:none': 7,
      'loot give A loot t:none': 0,
      'loot replace entity A hotbar.0 loot t:gap': 2,
      'execute if items entity A hotbar.0 *': null,
      'execute if items entity A hotbar.1 egg': 1,
      'loot replace entity A inventory.0 mine 3 0 0': 27,
      'execute if items entity A inventory.4 bow': 1,
      'execute if entity @e[type=item]': null,
      'setblock 3 0 0 air destroy': 1,
      'execute if items entity @e[type=item] contents *': 1,
    });
  });

  it('roll by weight, and alike after a rewind', async () => {
    const project = await projectWithData({
      'loot_table/a.json': {
        random_sequence: 't:a',
        pools: [{ rolls: 400, entries: [item('dirt', { weight: 3 }), item('sand')] }],
      },
    });
    await project.run('dummy A spawn', 'schedule in 2 run loot give A loot t:a', 'tick step 3');
    const [hash, sand] = [await project.run('hash'), await resultOf(project, 'clear A sand 0')];
    expect(Math.abs(sand - 100)).toBeLessThan(35);
    expect(await project.run('tick goto 0', 'resimulate', 'tick goto 3', 'hash')).toBe(hash);
  });
});

describe('item modifiers', () => {
  const copy = {
    source: { type: 'storage', source: 't:s' },
    ops: [{ source: 'n', target: 'deep.list', op: 'append' }],
  };
  it.each([
    [
      '1.21.4',
      { function: 'set_custom_data', tag: { small: 1, large: 70000 } },
      'components."minecraft:custom_data"{small:1b,large:70000}',
    ],
    [
      '1.21.4',
      { function: 'copy_custom_data', ...copy },
      'components."minecraft:custom_data".deep{list:[4]}',
    ],
    ['1.20.4', { function: 'copy_nbt', ...copy }, 'tag.deep{list:[4]}'],
    ['1.21.4', { function: 'set_damage', damage: 0.5 }, 'components{"minecraft:damage":125}'],
    [
      '1.20.4',
      { function: 'set_name', entity: 'this', name: { score: { name: '@s', objective: 'v' } } },
      `tag.display{Name:'"7"'}`,
    ],
    [
      '26.1',
      { function: 'set_lore', mode: 'append', lore: ['a', 'b'] },
      'components{"minecraft:lore":["b"]}',
    ],
    [
      '1.21.4',
      { function: 'set_enchantments', enchantments: { sharpness: score } },
      'components."minecraft:enchantments".levels{"minecraft:sharpness":7}',
    ],
    ['26.1', { function: 'enchant_with_levels', levels: 30 }, 'components."minecraft:enchantments"'],
    [
      '1.20.4',
      { function: 'enchant_randomly', enchantments: ['mending'] },
      'tag.Enchantments[{id:"minecraft:mending",lvl:1s}]',
    ],
    ['26.1', { function: 'set_components', components: { '!damage': {} } }, 'components."!minecraft:damage"'],
    [
      '26.1',
      { function: 'set_custom_model_data', floats: { mode: 'append', values: [score] } },
      'components."minecraft:custom_model_data"{floats:[7f]}',
    ],
    [
      '26.1',
      {
        function: 'filtered',
        item_filter: { items: 'bow' },
        on_fail: [
          { function: 'set_item', item: 'player_head' },
          { function: 'fill_player_head', entity: 'this' },
        ],
      },
      'components."minecraft:profile"{name:"A"}',
    ],
    [
      '26.1',
      { function: 'set_contents', component: 'container', entries: [item('egg')] },
      'components."minecraft:container"[{slot:0,item:{id:"minecraft:egg"}}]',
    ],
    [
      '26.1',
      [
        { function: 'set_contents', component: 'container', entries: [item('air'), item('egg')] },
        {
          function: 'modify_contents',
          component: 'container',
          modifier: { function: 'set_count', count: 99 },
        },
      ],
      'components."minecraft:container"[{slot:1,item:{count:16}}]',
    ],

    [
      '26.1',
      { function: 'set_banner_pattern', append: true, patterns: [{ pattern: 'creeper', color: 'red' }] },
      'components."minecraft:banner_patterns"[{pattern:"minecraft:creeper",color:"red"}]',
    ],
    [
      '26.1',
      { function: 'set_instrument', options: '#screaming_goat_horns' },
      'components."minecraft:instrument"',
    ],
    [
      '26.1',
      [
        { function: 'set_item', item: 'suspicious_stew' },
        { function: 'set_stew_effect', effects: [{ type: 'speed', duration: 3 }] },
      ],
      'components."minecraft:suspicious_stew_effects"[{id:"minecraft:speed",duration:60}]',
    ],
    [
      '26.1',
      { function: 'toggle_tooltips', toggles: { enchantments: false, trim: true } },
      'components."minecraft:tooltip_display"{hidden_components:["minecraft:enchantments"]}',
    ],
    [
      '1.21.4',
      [
        { function: 'toggle_tooltips', toggles: { enchantments: false } },
        { function: 'set_enchantments', enchantments: { mending: 1 } },
      ],
      'components."minecraft:enchantments"{show_in_tooltip:0b,levels:{"minecraft:mending":1}}',
    ],
    [
      '1.21.4',
      { function: 'set_components', components: { dyed_color: 70000 } },
      'components."minecraft:dyed_color"{rgb:70000}',
    ],
    [
      '1.20.4',
      { function: 'set_banner_pattern', append: true, patterns: [{ pattern: 'creeper', color: 'red' }] },
      'tag.BlockEntityTag.Patterns[{Pattern:"cre",Color:14}]',
    ],
    ['26.1', { function: 'set_random_dyes', number_of_dyes: 3 }, 'components."minecraft:dyed_color"'],
    [
      '26.1',
      [
        { function: 'set_components', components: { dyed_color: 70000 } },
        { function: 'set_random_dyes', number_of_dyes: 0 },
      ],
      'components{"minecraft:dyed_color":70000}',
    ],
    [
      '26.1',
      { function: 'set_random_potion', options: ['luck'] },
      'components."minecraft:potion_contents"{potion:"minecraft:luck"}',
    ],
    ['26.1', { function: 'set_random_potion' }, 'components."minecraft:potion_contents".potion'],
    [
      '26.1',
      { function: 'set_random_potion', options: '#tradeable' },
      'components."minecraft:potion_contents".potion',
    ],
    [
      '1.21.4',
      { function: 'set_name', name: { text: 'a', color: 'red' } },
      `components{"minecraft:custom_name":'{"color":"red","text":"a"}'}`,
    ],
    ['26.1', { function: 'set_components', components: { '!tool': {} } }, 'components."!minecraft:tool"'],
  ])('in %s apply %j', async (gameVersion, modifier, path) => {
    const project = await projectWithData(
      { 'item_modifier/m.json': modifier, 'item_modifiers/m.json': modifier },
      { gameVersion },
    );
    await project.run(
      'dummy A spawn',
      'give A iron_sword',
      'scoreboard players set A v 7',
      'data merge storage t:s {n:4}',
    );
    await project.run('execute as A run item modify entity @s weapon t:m');
    expect(await resultOf(project, `execute if data entity A SelectedItem.${path}`)).toBe(1);
  });
});
