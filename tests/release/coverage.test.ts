// Holds each release's pins against its own lists of forms and flags.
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

describe.each(RELEASES)('the pins of %s', (release) => {
  const forms = readPins(release, 'forms.jsonl');
  const lines = readdirSync(pinPath(release, 'console'))
    .flatMap((file) => readPins(release, 'console', file))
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
    const used = readPins(release, 'calls.jsonl').flatMap(({ line }) => {
      const words = line.split(' ');
      return words.map((word) => `${subcommands.includes(words[0]) ? words[0] : ''} ${word}`);
    });
    const wanted = surface.flatMap(([name, ...flags]) =>
      [name, ...flags].filter(Boolean).map((word) => `${name} ${word}`),
    );
    expect(wanted.filter((each) => !used.includes(each))).toEqual([]);
  });
});
