import { describe, expect, test } from 'vitest';
import { dataVersionOf, gameVersions } from '../blocks/versions.ts';
import { parseSnbt } from '../nbt/snbt.ts';
import type { Command } from './command.ts';
import { grammarFor, type GrammarOptions } from './grammar.ts';

function parse(line: string, release = '26.1', options?: GrammarOptions): Command {
  const parsed = grammarFor(dataVersionOf(release), options).parse(line);
  if (!parsed.ok) throw new Error(parsed.error.message);
  return parsed.value;
}

function meaningOf(line: string, release?: string) {
  const { id, args } = parse(line, release);
  return { id, args };
}

/** `marked` has a `¦` where the fault is. */
function expectError(marked: string, kind: string, release = '26.1') {
  const parsed = grammarFor(dataVersionOf(release)).parse(marked.replace('¦', ''));
  expect(parsed).toMatchObject({ ok: false, error: { kind, cursor: marked.indexOf('¦') } });
}

describe('commands', () => {
  test('have an id, named arguments and defaults', () => {
    expect(parse('scoreboard players set #a points -3')).toEqual({
      id: 'scoreboard.players.set',
      args: { targets: { kind: 'name', name: '#a' }, objective: 'points', score: -3 },
      start: 0,
      end: 35,
    });
    expect(meaningOf('effect give @s speed').args).toMatchObject({
      seconds: undefined,
      amplifier: 0,
      hideParticles: false,
    });
    expect(meaningOf('data modify storage a:b c insert -1 string entity @s Name 1').args).toMatchObject({
      target: { kind: 'storage', id: 'a:b' },
      operation: { kind: 'insert', index: -1 },
      source: {
        kind: 'string',
        source: { kind: 'entity' },
        path: { text: 'Name' },
        start: 1,
        end: undefined,
      },
    });
  });

  test('execute is one flat list, with the range of each part', () => {
    const line = 'execute as @a run execute unless score @s a matches 1.. run return run seed';
    const { subcommands, command } = (parse(line) as Command<'execute'>).args;
    expect(subcommands.map(({ start, end }) => line.slice(start, end))).toEqual([
      'as @a',
      'unless score @s a matches 1..',
    ]);
    expect(subcommands[1]).toMatchObject({
      kind: 'if',
      negated: true,
      condition: { range: { min: 1, max: Infinity } },
    });
    expect(command).toMatchObject({
      id: 'return.run',
      args: { command: { id: 'seed', start: line.length - 4 } },
    });
  });

  test.each([
    ['tp 1 2 3', 'teleport', { targets: { base: 's' } }],
    ['tp 1 2 3 4', 'teleport', { targets: { name: '1' } }],
    ['tp @p', 'teleport.entity', { targets: { base: 's' }, destination: { base: 'p' } }],
    ['tp @e @p', 'teleport.entity', { targets: { base: 'e' } }],
    ['time set 5', 'time.set', { time: 5 }],
    ['time set day', 'time.set.marker', { marker: 'minecraft:day' }],
    ['loot give @s mine ~ ~ ~ mainhand', 'loot', { source: { tool: 'mainhand' } }],
    ['fill ~ ~ ~ ~ ~ ~ air replace', 'fill', { filter: undefined, mode: 'replace' }],
    ['fill ~ ~ ~ ~ ~ ~ air replace #logs hollow', 'fill', { filter: { isTag: true }, mode: 'hollow' }],
  ])('%s is read as the game reads it', (line, id, args) => {
    expect(parse(line)).toMatchObject({ id, args });
  });

  test.each([
    ['26.1', 'xp add @s 1', 'experience add @s 1 points'],
    ['26.1', 'w @a hi', 'msg @a hi'],
    ['1.16.5', 'replaceitem entity @s horse.saddle saddle', 'item replace entity @s saddle with saddle 1'],
    [
      '1.20.4',
      'attribute @s generic.luck modifier remove 1-2-3-4-5',
      'attribute @s luck modifier remove 00000001-0002-0003-0004-000000000005',
    ],
    ['1.19.3', 'weather rain 5', 'weather rain 5s'],
    ['1.21.10', 'worldborder set 9 2', 'worldborder set 9 40'],
    ['1.21.10', 'time set noon', 'time set 6000'],
    ['1.21.10', 'time query day', 'time query day repetition'],
    ['1.20.1', 'scoreboard objectives setdisplay belowName', 'scoreboard objectives setdisplay below_name'],
    ['1.20.4', 'particle dust 1 0 0.5 2', 'particle dust{color:[1f,0f,.5f],scale:2f}'],
    ['1.15.2', 'locate Mansion', 'locate structure mansion'],
    ['1.18.2', 'placefeature oak', 'place feature oak ~ ~ ~'],
  ])("in %s, %s means today's %s", (release, old, today) => {
    expect(meaningOf(old, release)).toEqual(meaningOf(today));
  });

  test("a game rule's value has the sense of today's name", () => {
    expect(parse('gamerule disableRaids true', '1.21.10').args).toMatchObject({
      rule: { id: 'raids', inverted: true },
      value: false,
    });
    expect(parse('gamerule minecraft:raids true').args).toMatchObject({
      rule: { id: 'raids', inverted: false },
      value: true,
    });
  });

  test.each([
    ['item replace entity @s hotbar.0 with stick', 'item.replace.with'],
    ['item replace entity @s hotbar.* from entity @e pack:slots', 'item.slots.set'],
    ['item modify block ~ ~ ~ {type:"contents"} pack:polish', 'item.slots.modify'],
    ['data modify storage a:b c set compute default float {type:"abs",input:1}', 'data.modify.compute'],
    ['compute entity @s integer pack:sum', 'compute'],
    ['execute if slots entity @s armor.* if items entity @s pack:slots *', 'execute'],
    ['swing @s offhand stab 10t', 'swing'],
    ['posteffect add @a pack:blur', 'posteffect'],
    ['setblock ~ ~ ~ poplar_log[axis=x]', 'setblock'],
    ['summon sulfur_cube', 'summon'],
  ])('26.3 has %s', (line, id) => {
    expect(parse(line, '26.3').id).toBe(id);
    if (id !== 'item.replace.with') expect(() => parse(line, '26.1')).toThrow();
  });

  test('every release from 1.13 has a grammar', () => {
    for (const release of gameVersions())
      expect(parse('execute as @e[type=pig] run give @p stick', release).id).toBe('execute');
  });

  test("the console's and PackTest's commands are there only when asked for", () => {
    expect(() => parse('tick freeze')).toThrow('permission level');
    expect(() => parse('assert entity @s', '26.1', { console: true })).toThrow('Unknown command');
    expect(parse('dummy Alex use block ~ ~ ~', '26.1', { console: true }).args).toMatchObject({
      action: { kind: 'use.block', direction: 'up' },
    });
    expect(
      parse('execute as @a run assert not entity @e inside', '26.1', { packTest: true }).args,
    ).toMatchObject({
      command: { id: 'assert', args: { negated: true, condition: { kind: 'entity', inside: true } } },
    });
  });

  test('a broken line keeps the tokens before its fault', () => {
    const { tokens } = grammarFor(dataVersionOf('26.1')).parse('execute if function a:b run tp @s 1 2 x');
    expect(tokens.map(({ type }) => type).join(' ')).toBe(
      'literal literal literal function literal literal selector',
    );
    expect(tokens[3]).toMatchObject({ start: 20, end: 23, value: { id: 'a:b', isTag: false } });
  });
});

describe('errors', () => {
  test.each([
    ['¦', 'unknown-command'],
    ['¦/seed', 'unknown-command'],
    ['execute run ¦sed', 'unknown-command'],
    ['scoreboard ¦player', 'unknown-argument'],
    ['gamerule ¦doDaylightCycle false', 'unknown-argument'],
    ['scoreboard players set a b¦', 'incomplete'],
    ['execute as @a¦', 'incomplete'],
    ['execute if function a:b¦', 'incomplete'],
    ['execute run¦', 'incomplete'],
    ['say ¦', 'incomplete'],
    ['seed ¦now', 'trailing-text'],
    ['seed¦ ', 'trailing-text'],
    ['scoreboard players set a b 1¦x', 'trailing-text'],
    ['scoreboard players set a b ¦2147483648', 'invalid-number'],
    ['scoreboard players add a b ¦-1', 'out-of-range'],
    ['execute if score a b matches ¦2..1', 'out-of-range'],
    ['schedule function a:b 1¦h', 'invalid-choice'],
    ['function a:¦B', 'invalid-id'],
    ['function ¦a:b:c', 'invalid-id'],
    ['summon ¦player', 'unknown-id'],
    ['give @s ¦grass', 'unknown-id'],
    ['scoreboard objectives add a ¦used:nothing', 'unknown-id'],
    ['tp @s ~ ¦^ ~', 'invalid-coordinates'],
    ['tp @s 1 2¦', 'invalid-coordinates'],
    ['kill ¦@x', 'invalid-selector'],
    ['kill ¦name_of_17_letter', 'invalid-selector'],
    ['kill @a[¦type=pig]', 'invalid-selector'],
    ['kill @s[¦limit=1]', 'invalid-selector'],
    ['kill @e[x=1,¦x=2]', 'invalid-selector'],
    ['kill @e[type=pig,¦type=!cow]', 'invalid-selector'],
    ['kill @e[name=!a,¦name=b]', 'invalid-selector'],
    ['kill @e[distance=¦-1..]', 'out-of-range'],
    ['kill @e[tag=a¦', 'expected'],
    ['kill @e[name="a¦\\n"]', 'invalid-string'],
    ['data get entity ¦@e', 'too-many-entities'],
    ['give ¦@e[tag=a] stick', 'players-only'],
    ['data get storage a:b c[0]¦{d:1}', 'invalid-path'],
    ['data get storage a:b c.¦""', 'invalid-path'],
    ['data merge storage a:b {c:¦01}', 'invalid-nbt'],
    ['setblock ~ ~ ~ lever[face=¦up]', 'invalid-property'],
    ['setblock ~ ~ ~ lever[face=wall,¦face=wall]', 'invalid-property'],
    ['give @s stick¦{a:1}', 'invalid-component'],
    ['give @s stick[damage=1,¦damage=2]', 'invalid-component'],
    ['clear @s *[count=¦"a"]', 'invalid-component'],
    ['give @s stick[max_stack_size=¦100]', 'invalid-component'],
    ['give @s stick[lore=¦[{color:red}]]', 'invalid-text'],
    ['particle flash¦', 'invalid-nbt'],
    ['tellraw @a ¦{text:"a",color:"pink"}', 'invalid-text'],
    [`say ¦${'a'.repeat(257)}`, 'too-long'],
  ])('%s is %s', (marked, kind) => expectError(marked, kind));

  test.each([
    ['1.20.2', 'return ¦run seed', 'expected'],
    ['1.20.6', 'kill ¦@n', 'invalid-selector'],
    ['1.20.6', 'give @s stick[¦!damage]', 'unknown-id'],
    ['1.20.4', 'give @s stick¦[damage=1]', 'trailing-text'],
    ['1.21.1', 'attribute @s ¦luck get', 'unknown-id'],
    ['1.21.1', '¦rotate @s 0 0', 'unknown-command'],
    ['1.21.4', 'tellraw @a {¦text:"a"}', 'invalid-json'],
    ['1.21.4', 'data merge storage a:b {c:[1,¦2b]}', 'invalid-nbt'],
    ['1.17.1', 'scoreboard objectives add ¦name_of_17_letter dummy', 'too-long'],
    ['1.14.4', 'data get ¦storage a:b', 'unknown-argument'],
  ])('in %s, %s is %s', (release, marked, kind) => expectError(marked, kind, release));

  test('nesting is bounded, and a chain is not', () => {
    const grammar = grammarFor(dataVersionOf('26.1'));
    expect(grammar.parse(`${'return run '.repeat(1e5)}seed`)).toMatchObject({ error: { kind: 'too-deep' } });
    expect(grammar.parse(`tellraw @a ${'['.repeat(1e5)}`)).toMatchObject({ error: { kind: 'invalid-nbt' } });
    expect(() => parse(`tellraw @a ${'['.repeat(1e5)}`, '1.21.4')).toThrow('nested');
    expect(
      grammar.parse(
        `${'return run '.repeat(256)}tellraw @a ${'{text:a,extra:['.repeat(255)}b${']}'.repeat(255)}`,
      ).ok,
    ).toBe(true);
    expect(
      parse(`${'execute at @s run '.repeat(2e4)}data modify storage a:b c set value 1`).args,
    ).toMatchObject({
      subcommands: { length: 2e4 },
      command: { args: { source: { value: parseSnbt('1') } } },
    });
  });
});
