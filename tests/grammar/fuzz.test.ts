// Any text gives a result or a placed error. `npm run bench -- parsers` shows that the time follows its length.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseScript } from '#main/formats/text.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { suggest } from '#shared/mcfunction/suggest.ts';
import { PARSERS, shapesOf, stretched } from '../../bench/support/parsers.ts';
import { sampleLines } from '../support/command-trees.ts';
import { CRASH, damaged, noise, RUNS, SEED } from '../support/mutations.ts';
import { newProject } from '../support/project.ts';

const SCRIPTS = globSync('../release/questions/*/console/*', { cwd: import.meta.dirname }).sort();
/** Past every limit on depth, and past the stack where there is none. */
const LONG = 32_000;

const SAMPLES = {
  "the game's commands of 1.20.4": sampleLines('1.20.3').right,
  "the game's commands of 26.1": sampleLines('26.1').right,
  'the console': [
    ...SCRIPTS.flatMap((script) =>
      parseScript(readFileSync(join(import.meta.dirname, script), 'utf8')).map(({ text }) => text),
    ),
    ...sampleLines('26.1').right.filter((_, place) => place % 4 === 0),
  ],
  selectors: [
    '@e[type=!#t:a,tag=,name="a b",x=1.5,dx=-2,distance=..3,x_rotation=-9..9,limit=2,sort=random]',
    '@a[scores={a=1..,b=..-2},advancements={t:a=true,t:b={c=false}},nbt=!{a:[1b]},gamemode=!creative,level=1]',
    '0-0-0-0-1',
  ],
  'NBT paths': ['{a:1}.b{c:"d"}.e[-1][].\'f g\'[{h:[I;1]}]'],
  SNBT: [
    String.raw`{a:[B;1b,-0x1sb],'b"':[L;1L,2],c:[1.5e3f,.5,1_000us],d:"\n\x41\u00e9\U0001F600",e:bool(1),f:uuid("1-2-3-4-5"),g:[{},[]]}`,
  ],
  'text components': [
    '["a",{"translate":"%1$s %s","with":[1,{"keybind":"b"}],"color":"#00ff00","bold":true,"extra":["\\u00e9"]}]',
    '{"nbt":"a[0]","entity":"@s","interpret":true,"separator":{"score":{"name":"@p","objective":"b"}}}',
    '{"selector":"@a","clickEvent":{"action":"change_page","value":"2"},"hoverEvent":{"action":"show_entity","contents":{"type":"pig","id":"1-2-3-4-5"}}}',
  ],
  'functions and macros': ['# a\r\nexecute as @a \\\n  run say b\n\n$tp @s $(x) ~ $(z_1)\nreturn 1'],
  scripts: ['# a\r\nfill 0 0 0 \\\n  1 1 1 stone\rhash'],
  patterns: [
    '70%stone, 2.5%^oak_stairs[half=top,facing="east"],^[waterlogged=true],chest{Items:[{Slot:0b}]},t:a[b=c]',
  ],
  masks: ['!dirt,#existing,#minecraft:logs[axis=y],*_stairs[half=top],t:*,chest{a:1}'],
  "packs' JSON": ['// a\n{"a": [1.5e3, true, null, "b\\"\n"], /* c */ "d": {}} # e'],
};

describe.each(Object.entries(PARSERS))('%s', (name, parser) => {
  test('give a result or a placed error for damaged text, noise and extreme shapes', async () => {
    const { workspace } = await newProject();
    async function expectHandled(text) {
      const fault = await parser.parse(text, workspace);
      if (!fault) return;
      const isPlaced = fault.cursor >= 0 && fault.cursor <= text.length;
      if (!isPlaced || CRASH.test(fault.message))
        expect.fail(`${text.slice(0, 200)} gave "${fault.message.slice(0, 200)}" at ${fault.cursor}`);
    }

    const sound = [];
    for (const text of SAMPLES[name].slice(0, 20))
      if (!(await parser.parse(text, workspace))) sound.push(text);
    expect(sound.length).toBeGreaterThan(0.8 * Math.min(SAMPLES[name].length, 20));

    const shapes = shapesOf(parser);
    const short = damaged(shapes.map((shape) => stretched(shape, 12)));
    const texts = fc.oneof({ weight: 6, arbitrary: damaged(SAMPLES[name]) }, short, noise);
    await fc.assert(fc.asyncProperty(texts, expectHandled), { seed: SEED, numRuns: 25 * RUNS });
    for (const shape of shapes) await expectHandled(stretched(shape, LONG));
  });
});

test.each(['1.16.2', '1.20.5', '26.1'])(
  'the tokens and completions of a damaged line of %s lie in it',
  (release) => {
    const grammar = grammarFor(dataVersionOf(release), { console: true, packTest: true });
    const property = fc.property(damaged(sampleLines(release).right), fc.nat(), (line, at) => {
      const parsed = grammar.parse(line);
      if (parsed.ok)
        expect(parsed.tokens.map(({ start, end }) => line.slice(start, end)).join(' ')).toBe(line);
      else expect(parsed.error.cursor).toSatisfy((cursor: number) => cursor >= 0 && cursor <= line.length);

      const cursor = at % (line.length + 1);
      expect(suggest(grammar, line, cursor).filter(({ start }) => start > cursor)).toEqual([]);
    });
    fc.assert(property, { seed: SEED, numRuns: 50 * RUNS });
  },
);
