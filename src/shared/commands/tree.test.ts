import { describe, expect, it } from 'vitest';
import { UserError } from '../errors.ts';
import { advise } from './advice.ts';
import { integer, nestedCommand, quotedText, quoteText, suggesting, time, word } from './arguments.ts';
import { FromSource, startCommand as command } from './syntax.ts';
import { check, CommandTree, execute } from './tree.ts';

const colour = suggesting(
  {
    parse(reader) {
      const name = word.parse(reader);
      return new FromSource((source) => {
        if (!source.colours.includes(name)) throw new UserError(`Unknown colour ${name}`);
        return name;
      });
    },
  },
  async (_typed, source) => source.colours.map((text) => ({ text, tooltip: `the colour ${text}` })),
);

const source = { colours: ['red', 'dark_red', 'green'] };
const tree = new CommandTree();
tree.register([
  command('paint', 'p')
    .argument('colour', colour)
    .optional('coats', integer({ min: 1 }))
    .optionalChoice('finish', ['matt', 'gloss'])
    .runs('Paints', (args) => args),
  command('paint')
    .literal('nothing')
    .runs('Does not paint', () => 'nothing'),
  command('wait')
    .argument('time', time())
    .runs('Waits', (args) => args.time),
  command('open')
    .requires('console')
    .argument('path', quotedText)
    .runs('Opens', (args) => args.path),
  command('twice')
    .literal('run')
    .argument('command', nestedCommand)
    .runs('Repeats', (args) => args.command),
]);

const run = (line) => execute(tree.parse(line), source);

function faultOf(line, permission) {
  try {
    check(tree.parse(line, permission), source);
  } catch ({ message, cursor }) {
    return { message, cursor };
  }
}

describe('parsing', () => {
  it('gives typed arguments, with or without the optional ones', () => {
    expect(run('paint red')).toEqual({ colour: 'red' });
    expect(run('paint red 2 gloss')).toEqual({ colour: 'red', coats: 2, finish: 'gloss' });
    expect(run('paint red matt')).toEqual({ colour: 'red', finish: 'matt' });
  });

  it('allows a slash, the namespace, an alias and stray spaces at the ends', () => {
    for (const line of ['/paint red', 'minecraft:paint red', 'p red', '  paint red  '])
      expect(run(line).colour).toBe('red');
  });

  it('prefers a form that spells a word out to one that takes it as an argument', () => {
    expect(run('paint nothing')).toBe('nothing');
  });

  it.each([
    ['30', 30],
    ['30t', 30],
    ['1.5s', 30],
    ['1d', 24_000],
    ['.5d', 12_000],
  ])('reads %s as %i ticks', (text, ticks) => {
    expect(run(`wait ${text}`)).toBe(ticks);
  });

  it.each(['plain', 'two words', 'a "quote"', 'C:\\My Maps\\', ''])(
    'reads back the quoted text %j',
    (text) => {
      expect(run(`open ${quoteText(text)}`)).toBe(text);
    },
  );

  it('takes a Windows path as it is pasted', () => {
    expect(run('open "C:\\new\\town.schem"')).toBe('C:\\new\\town.schem');
  });

  it('forgets commands that are unregistered', () => {
    const remove = tree.register([
      command('wait')
        .literal('forever')
        .runs('Hangs', () => Infinity),
    ]);
    expect(run('wait forever')).toBe(Infinity);
    remove();
    expect(faultOf('wait forever').message).toMatch(/Expected a time/);
  });
});

describe('errors', () => {
  it.each([
    ['pain red', 0, 'Unknown command "pain"'],
    ['paint', 5, 'Expected COLOUR or nothing'],
    ['paint blue', 6, 'Unknown colour blue'],
    ['paint red 0', 10, 'at least 1'],
    ['paint red 2 satin', 12, 'Expected matt or gloss, but found "satin"'],
    ['wait 3 more', 7, 'Expected the end of the command'],
    ['open "abc', 5, 'no closing "'],
    ['twice run twice run paint blue', 26, 'Unknown colour blue'],
    ['twice run wait x', 15, 'Expected a time'],
  ])('%s is wrong at %i', (line, cursor, message) => {
    expect(faultOf(line)).toEqual({ cursor, message: expect.stringContaining(message) });
  });

  it('keeps console commands out of stored ones, however they are nested', () => {
    expect(faultOf('twice run open a', 'world')).toEqual({
      cursor: 10,
      message: expect.stringContaining('only at the console'),
    });
  });

  it.each([
    ['twice run pain red', 'unknown-command'],
    ['twice run wait x', 'bad-syntax'],
    ['twice run open a', 'console-only'],
  ])('refuses %s as %s', (line, code) => {
    expect(() => tree.parse(line, 'world')).toThrow(expect.objectContaining({ code }));
  });

  it('refuses a line that nests without end', () => {
    expect(faultOf(`${'twice run '.repeat(5000)}wait 1`).message).toMatch(/nest more than/);
  });
});

describe('advice', () => {
  const complete = async (line) =>
    (await advise(tree, line, line.length, source)).completions.map(
      ({ start, text }) => line.slice(0, start) + text,
    );

  it('completes names, words and arguments', async () => {
    expect(await complete('pa')).toEqual(['paint']);
    expect(await complete('paint re')).toEqual(['paint red', 'paint dark_red']);
    expect(await complete('paint red g')).toEqual(['paint red gloss']);
    expect(await complete('twice run paint g')).toEqual(['twice run paint green']);
  });

  it('gives tooltips, usage and the error so far', async () => {
    expect(await advise(tree, 'paint gr', 8, source)).toMatchObject({
      completions: [{ text: 'green', tooltip: 'the colour green' }],
      usage: ['paint COLOUR [COATS] [matt|gloss]', 'paint nothing'],
      error: { cursor: 6 },
    });
  });
});
