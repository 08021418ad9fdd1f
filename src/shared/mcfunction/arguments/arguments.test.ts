import { expect, test } from 'vitest';
import { dataVersionOf } from '../../blocks/versions.ts';
import { parseSnbt, parseSnbtCompound as nbt } from '../../nbt/snbt.ts';
import { type GameArgument, parseArgument } from '../syntax.ts';
import { blockPredicate, blockState } from './block.ts';
import { blockPos, rotation, vec3 } from './coordinates.ts';
import { itemPredicate, itemStack } from './item.ts';
import { nbtPath } from './nbt-path.ts';
import { predicate } from './nbt.ts';
import { time } from './primitives.ts';
import { criterion } from './scoreboard.ts';
import { entities, message, players, scoreHolders } from './selector.ts';
import { slotRange } from './slots.ts';

function read<T>(type: GameArgument<T>, text: string, release = '26.1'): T {
  const parsed = parseArgument(type, text, dataVersionOf(release));
  if (!parsed.ok) throw new Error(parsed.error.message);
  return parsed.value;
}

test('a selector has every option parsed', () => {
  const text =
    '@e[ x=1 , dy=-2.5,distance=..3,sort=furthest,limit=2,type=!#skeletons,tag=,team=! red,"name"=\'A b\',' +
    'y_rotation=170..-170,scores={a=1,b=..2},advancements={a:b=true,c={d=false}},nbt=!{e:1b},predicate=p,]';
  expect(read(entities, text)).toMatchObject({
    text,
    x: 1,
    y: undefined,
    dy: -2.5,
    distance: { min: -Infinity, max: 3 },
    sort: 'furthest',
    limit: 2,
    currentDimension: true,
    playersOnly: true,
    filters: [
      { kind: 'type', negated: true, type: { id: 'minecraft:skeletons', isTag: true } },
      { kind: 'tag', negated: false, name: '' },
      { kind: 'team', negated: true, name: 'red' },
      { kind: 'name', name: 'A b' },
      { kind: 'y_rotation', range: { min: 170, max: -170 } },
      {
        kind: 'scores',
        scores: new Map(Object.entries({ a: { min: 1, max: 1 }, b: { min: -Infinity, max: 2 } })),
      },
      {
        kind: 'advancements',
        advancements: new Map<string, unknown>([
          ['a:b', true],
          ['minecraft:c', new Map([['d', false]])],
        ]),
      },
      { kind: 'nbt', negated: true, pattern: nbt('{e:1b}') },
      { kind: 'predicate', id: 'minecraft:p' },
    ],
  });
});

test.each(['@e[type=player]', '@e[level=1]', '@e[advancements={a=true}]', '@n[gamemode=!creative]'])(
  '%s finds only players',
  (text) => {
    expect(read(players, text)).toMatchObject({ playersOnly: true, currentDimension: false });
  },
);

test('names, UUIDs and selectors are told apart', () => {
  expect(read(entities, 'A-0-0-0-1')).toEqual({ kind: 'uuid', uuid: '0000000a-0000-0000-0000-000000000001' });
  expect(read(scoreHolders, '$a.b[c]')).toEqual({ kind: 'name', name: '$a.b[c]' });
  expect(read(scoreHolders, '*')).toEqual({ kind: 'all' });
  expect(read(message, '@ me@x @p@s[tag=a]!')).toMatchObject([
    '@ me@x ',
    { base: 'p' },
    { text: '@s[tag=a]' },
    '!',
  ]);
});

test('only a whole x or z moves to the centre of its block', () => {
  expect(read(vec3, '-1 2 3.')).toMatchObject({ x: { value: -0.5 }, y: { value: 2 }, z: { value: 3 } });
  expect(read(blockPos, '1 ~ ~.5')).toMatchObject({
    x: { relative: false, value: 1 },
    z: { relative: true, value: 0.5 },
  });
  expect(read(vec3, '^1 ^ ^-2')).toEqual({ kind: 'local', left: 1, up: 0, forward: -2 });
  expect(read(rotation, '90 ~1')).toEqual({
    yaw: { relative: false, value: 90 },
    pitch: { relative: true, value: 1 },
  });
});

test('a path has every kind of step', () => {
  expect(read(nbtPath, '{a:1}.b:c{d:2}."e.f"[-1][][{g:3}]').steps).toEqual([
    { kind: 'root', pattern: nbt('{a:1}') },
    { kind: 'key', key: 'b:c', pattern: nbt('{d:2}') },
    { kind: 'key', key: 'e.f' },
    { kind: 'index', index: -1 },
    { kind: 'elements' },
    { kind: 'elements', pattern: nbt('{g:3}') },
  ]);
});

test('a state is made whole, and a predicate is not', () => {
  expect(read(blockState, 'furnace[ lit = "true" ]{a:1}')).toEqual({
    name: 'minecraft:furnace',
    properties: { facing: 'north', lit: 'true' },
    given: { lit: 'true' },
    nbt: nbt('{a:1}'),
  });
  expect(read(blockPredicate, 'furnace[lit=true]').properties).toEqual({ lit: 'true' });
  expect(read(blockState, 'mod:machine[any=thing]').given).toEqual({ any: 'thing' });
});

test('items have components from 1.20.5, and a tag before', () => {
  expect(read(itemStack, 'stick[ damage = 1 , !food, custom_data="{a:1}"]')).toEqual({
    id: 'minecraft:stick',
    components: nbt('{"minecraft:damage":1,"minecraft:custom_data":{a:1}}'),
    removed: ['minecraft:food'],
  });
  expect(read(itemStack, 'stick{a:1}', '1.20.4').nbt).toEqual(nbt('{a:1}'));
  expect(read(itemPredicate, '#logs[!food | damage=1, custom_data~{a:1}, count~{min:2}]')).toEqual({
    item: { id: 'minecraft:logs', isTag: true },
    tests: [
      [
        { kind: 'has', negated: true, component: 'minecraft:food' },
        { kind: 'equals', negated: false, component: 'minecraft:damage', value: parseSnbt('1') },
      ],
      [{ kind: 'matches', negated: false, predicate: 'minecraft:custom_data', value: parseSnbt('{a:1}') }],
      [{ kind: 'count', negated: false, range: { min: 2, max: Infinity } }],
    ],
  });
});

test('times, slots, criteria and inline files', () => {
  expect(['0.5d', '1.53s', '2.5'].map((text) => read(time(), text))).toEqual([12000, 31, 3]);
  expect(['inventory.0', 'weapon.*'].map((text) => read(slotRange, text))).toEqual([[9], [98, 99]]);
  expect(read(criterion, 'custom:jump')).toBe('minecraft.custom:minecraft.jump');
  expect(read(predicate, '"a:b"')).toEqual({ kind: 'id', id: 'a:b' });
  expect(read(predicate, '[{condition:"a"}]')).toEqual({
    kind: 'inline',
    value: parseSnbt('[{condition:"a"}]'),
  });
});
