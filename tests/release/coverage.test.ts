// Holds each release's own lists of forms and flags against its pins, and those of the releases before it.
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pinPath, readPins, RELEASES } from './pins.ts';

const NUMBER = String.raw`(?:[-~][\d.]*|[\d.]+|\$last\S*)`;
/** What the placeholders of a usage stand for, where it is not one word. */
const PLACEHOLDERS = [
  [/^(D?[XYZ]|N|TICK|RADIUS|HEIGHT|COUNT|THICKNESS|POWER|RANGE|RATE)$/, NUMBER],
  [/^(COMMAND|TEXT|JSON)$/, '.+'],
  [/^\{nbt\}$/, String.raw`\{.*\}`],
  [/[A-Z]/, String.raw`(?:"[^"]*"|\S+)`],
];

/** The lines that a usage such as `tick step [N]` stands for. */
function patternOf(usage) {
  const source = usage.replace(/(?:^| )(\[?)([^\s\]]+)(\]?)/g, (_, open, word, close) => {
    const [, placeholder = word] = PLACEHOLDERS.find(([name]) => name.test(word)) ?? [];
    return `${open && '(?:'}${word === '…' ? '.*' : ` (?:${placeholder})`}${close && ')?'}`;
  });
  return new RegExp(`^${source}$`);
}

const pinsIn = (...folder) => readdirSync(pinPath(...folder)).flatMap((file) => readPins(...folder, file));

describe.each(RELEASES)('the pins of %s', (release) => {
  const forms = readPins(release, 'forms.jsonl');
  const soFar = RELEASES.slice(0, RELEASES.indexOf(release) + 1);
  const lines = soFar
    .flatMap((each) => ['console', 'stored'].flatMap((folder) => pinsIn(each, folder)))
    .filter(({ ok }) => ok)
    // `return` works only inside a function.
    .flatMap(({ line }) => [line, line.replace(/^function (define|append) \S+ /, '')]);

  it('use every console form', () => {
    const isPinned = (usage) => lines.some((line) => patternOf(usage).test(` ${line}`));
    expect(forms.length).toBeGreaterThan(200);
    expect(forms.filter((usage) => !isPinned(usage))).toEqual([]);
  });

  it('use every keyword of every command', () => {
    const pairs = (words) => words.map((word) => `${words[0]} ${word}`);
    const used = new Set(lines.flatMap((line) => pairs(line.split(' '))));
    const keywords = forms.flatMap((usage) => pairs(usage.match(/(?<![{@\w])[a-z\d][\w+-]*/g)));
    expect(keywords.filter((keyword) => !used.has(keyword))).toEqual([]);
  });

  it('use every subcommand and flag', () => {
    const surface = readPins(release, 'flags.jsonl');
    const subcommands = surface.map(([name]) => name);
    const calls = soFar.flatMap((each) => readPins(each, 'calls.jsonl'));
    const used = calls.flatMap(({ line }) => {
      const subcommand = subcommands.findLast((name) => `${line} `.startsWith(`${name} `)) ?? '';
      return [subcommand, ...line.split(' ').map((word) => `${subcommand} ${word}`)];
    });
    const hasSubcommands = (name) => subcommands.some((other) => other.startsWith(`${name} `));
    const wanted = [
      ...subcommands.filter((name) => name !== '' && !hasSubcommands(name)),
      ...surface.flatMap(([name, ...flags]) => flags.map((flag) => `${name} ${flag}`)),
    ];
    expect(wanted.filter((each) => !used.includes(each))).toEqual([]);
  });
});
