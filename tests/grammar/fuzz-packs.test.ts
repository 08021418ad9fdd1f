// A damaged file of a pack is named by `datapack check`, or else it works. It never stops a command or the rest of its pack.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PACK_SHAPES, PACK_USES } from '../../bench/support/parsers.ts';
import { zippedPack } from '../support/data-packs.ts';
import { CRASH, damaged, misshapen, RUNS, SEED } from '../support/mutations.ts';
import { newProject, scratch } from '../support/project.ts';

const UNIFORM = { min: 1, max: { type: 'binomial', n: 3, p: 0.5 } };
const SCORE = { type: 'score', target: { type: 'fixed', name: 'a' }, score: 'v', scale: 2 };
const ITEM = {
  items: '#logs',
  count: { min: 1 },
  components: { damage: 1 },
  predicates: { custom_data: '{a:1}', enchantments: [{ enchantments: 'sharpness', levels: 1 }] },
};
const PLACE = {
  position: { y: { max: 99 } },
  dimension: 'overworld',
  block: { blocks: ['air', 'stone'], state: { a: { min: '1' } }, nbt: '{a:1}' },
};
const ENTITY = {
  type: 'player',
  flags: { is_baby: false },
  location: PLACE,
  equipment: { mainhand: ITEM },
  slots: { 'hotbar.*': ITEM },
  effects: { speed: { amplifier: 1 } },
  periodic_tick: 2,
  type_specific: { type: 'player', gamemode: ['survival'], level: 0 },
};

const PREDICATES = [
  { condition: 'entity_properties', entity: 'this', predicate: ENTITY },
  {
    condition: 'any_of',
    terms: [
      { condition: 'location_check', offsetY: 1, predicate: PLACE },
      { condition: 'inverted', term: { condition: 'match_tool', predicate: ITEM } },
    ],
  },
  [
    { condition: 'value_check', value: UNIFORM, range: { min: SCORE } },
    { condition: 'time_check', value: 0, period: 24 },
  ],
  {
    condition: 'entity_scores',
    entity: 'this',
    scores: { v: { max: { type: 'storage', storage: 't:a', path: 'a[0]' } } },
  },
  {
    condition: 'random_chance_with_enchanted_bonus',
    enchantment: 'looting',
    unenchanted_chance: 0.5,
    enchanted_chance: { base: 1, per_level_above_first: 1 },
  },
  { condition: 'table_bonus', enchantment: 'fortune', chances: [0.5, 1] },
];
const MODIFIERS = [
  { function: 'set_potion', id: 'water' },
  [
    { function: 'set_count', count: UNIFORM, add: true },
    { function: 'limit_count', limit: { max: 9 } },
    { function: 'set_damage', damage: 0.5 },
  ],
  [
    { function: 'set_name', entity: 'this', name: { selector: '@s' } },
    { function: 'set_lore', lore: ['a'], mode: 'insert', offset: 0 },
  ],
  [
    { function: 'set_components', components: { max_stack_size: 9, '!food': {} } },
    { function: 'set_custom_data', tag: '{a:[1]}' },
  ],
  { function: 'copy_custom_data', source: 'this', ops: [{ source: 'Pos[0]', target: 'a.b', op: 'append' }] },
  [
    { function: 'set_enchantments', enchantments: { sharpness: 2 } },
    { function: 'enchant_with_levels', levels: 9 },
    { function: 'enchant_randomly', options: ['mending'] },
  ],
  {
    function: 'set_attributes',
    modifiers: [{ attribute: 'luck', id: 't:a', amount: 1, operation: 'add_value', slot: ['head'] }],
  },
  {
    function: 'set_fireworks',
    flight_duration: 1,
    explosions: { values: [{ shape: 'star' }], mode: 'replace_section', offset: 0, size: 1 },
  },
  {
    function: 'filtered',
    item_filter: { items: 'iron_sword' },
    on_pass: { function: 'set_contents', component: 'container', entries: [{ type: 'item', name: 'dirt' }] },
  },
];
const ENTRIES = [
  { type: 'item', name: 'dirt', weight: 2, quality: 1, functions: [{ function: 'set_count', count: 2 }] },
  { type: 'alternatives', children: [{ type: 'tag', name: 'logs', expand: true }, { type: 'empty' }] },
  { type: 'loot_table', value: { pools: [{ rolls: 1, entries: [{ type: 'dynamic', name: 'sherds' }] }] } },
];
const RESULT = { id: 'stone', count: 2, components: { custom_data: '{a:1}', custom_name: 'a' } };

/** By folder: sound files, and a line that uses one. */
const KINDS = {
  'tags/item': {
    samples: [{ replace: false, values: ['stone', '#logs', { id: '#t:0', required: false }] }],
    use: (id) => `clear Ann #${id} 0`,
  },
  predicate: { samples: PREDICATES, use: (id) => `execute as Ann if predicate ${id}` },
  item_modifier: {
    samples: MODIFIERS,
    use: (id) =>
      `execute as Ann store success score a v run item replace entity @s hotbar.1 from entity @s hotbar.0 ${id}`,
  },
  loot_table: {
    samples: [{ random_sequence: 't:a', pools: [{ rolls: UNIFORM, bonus_rolls: 1, entries: ENTRIES }] }],
    use: (id) => `loot replace entity Ann hotbar.2 loot ${id}`,
  },
  recipe: {
    samples: [
      { type: 'crafting_shaped', pattern: ['# ', ' #'], key: { '#': ['dirt', '#logs'] }, result: RESULT },
      {
        type: 'crafting_transmute',
        input: 'dirt',
        material: { item: 'sand' },
        material_count: [1, 2],
        result: 'stone',
      },
      { type: 'smelting', ingredient: { tag: 'logs' }, cookingtime: 9, result: RESULT },
    ],
    use: (id) => `recipe give Ann ${id}`,
  },
  advancement: {
    samples: [
      {
        parent: 't:0',
        criteria: {
          a: { trigger: 'tick', conditions: { player: [PREDICATES[2][1]] } },
          b: { trigger: 'inventory_changed', conditions: { items: [ITEM], slots: { full: 0 } } },
        },
        requirements: [['a', 'b']],
        rewards: { experience: 1, loot: ['t:a'], recipes: ['t:a'], function: 't:a' },
      },
      { criteria: { a: { trigger: 'impossible' } }, rewards: { experience: 1e99 } },
    ],
    use: (id) => `advancement grant Ann from ${id}`,
  },
};
const METADATA = {
  pack: { min_format: [94, 1], max_format: 101, supported_formats: { min_inclusive: 9, max_inclusive: 99 } },
  overlays: { entries: [{ directory: 'a', formats: [9, 200] }] },
  filter: { block: [{ namespace: 'a', path: 'b/.*' }] },
};

function spoilt(samples, numRuns) {
  const texts = damaged(samples.map((sample) => JSON.stringify(sample)));
  return fc.sample(fc.oneof({ weight: 5, arbitrary: misshapen(samples) }, texts), { seed: SEED, numRuns });
}

function addLine(files) {
  const zip = join(scratch(), 'fuzz.zip');
  writeFileSync(zip, zippedPack(files));
  return `datapack add ${JSON.stringify(zip)}`;
}

async function expectNoCrashLogged(project) {
  expect((await project.run('events error')).filter(({ text }) => CRASH.test(text))).toEqual([]);
}

test.each(Object.entries(KINDS))('damaged files in %s', async (folder, { samples, use }) => {
  const texts = [...samples.map((sample) => JSON.stringify(sample)), ...spoilt(samples, 6 * RUNS)];
  const files = Object.fromEntries(texts.map((text, n) => [`data/t/${folder}/${n}.json`, text]));
  const project = await newProject();
  await project.run(
    addLine(files),
    'scoreboard objectives add v dummy',
    'dummy Ann spawn',
    'give Ann iron_sword',
  );

  const { files: refused } = await project.run('datapack check');
  const names = new Set(refused.map(({ file }) => file));
  expect(
    Object.keys(files)
      .slice(0, samples.length)
      .filter((path) => names.has(path)),
  ).toEqual([]);
  expect(names.size).toBeGreaterThan(texts.length / 5);
  expect(refused.filter(({ message }) => CRASH.test(message))).toEqual([]);

  const crashes = [];
  for (const [n, text] of texts.entries())
    await project.run(`game ${use(`t:${n}`)}`).catch(({ message }) => crashes.push(`${message}: ${text}`));
  expect(crashes).toEqual([]);
  await project.run('tick step 2');
  await expectNoCrashLogged(project);
});

test('a damaged pack.mcmeta', async () => {
  const project = await newProject();
  for (const text of spoilt([METADATA], 2 * RUNS)) {
    const use = () =>
      project.run(addLine({ 'pack.mcmeta': text }), 'datapack check', 'datapack remove fuzz.zip');
    await use().catch(({ message }) => expect(message, text).toMatch(/pack\.mcmeta/));
  }
});

test('deep, long and chained files', async () => {
  const project = await newProject();
  for (const [shape, filesOf] of Object.entries(PACK_SHAPES)) {
    const length = shape === 'a chain of tags' ? 256_000 : 20_000;
    await project.run(addLine(filesOf(length)), ...PACK_USES, 'datapack remove fuzz.zip');
  }
  await expectNoCrashLogged(project);
  expect(await project.run('events error')).toContainEqual(
    expect.objectContaining({ text: expect.stringContaining('t:129 is more than 128 references deep') }),
  );
});
