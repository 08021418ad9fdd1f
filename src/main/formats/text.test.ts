import { expect, it } from 'vitest';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { parseNbtFile } from './nbt/nbt-file.ts';
import { decodeText, parseScript, readScript } from './text.ts';

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};
const saved = Object.entries(ENCODINGS).flatMap(([name, encode]) =>
  ['\n', '\r\n'].map(
    (ending) => [name, JSON.stringify(ending), (text) => encode(text.replaceAll('\n', ending))] as const,
  ),
);

it.each(saved)('reads a script in %s with %s, whole or a byte at a time', async (_name, _ending, save) => {
  const bytes = save('# A note\n\n  say café €5  \nfill 0 0 0 \\\n    1 1 1 stone');
  const expected = [
    { line: 3, text: 'say café €5' },
    { line: 4, text: 'fill 0 0 0 1 1 1 stone' },
  ];
  expect(parseScript(decodeText(bytes))).toEqual(expected);
  const trickle = ReadableStream.from([...bytes].map((byte) => Uint8Array.of(byte)));
  expect(await Array.fromAsync(readScript(trickle))).toEqual(expected);
});

it.each(saved)('reads SNBT in %s with %s', (_name, _ending, save) => {
  const { root } = parseNbtFile(save('\n{ \n\n  name: "café €5",  \n  size: [1, \\\n 2],\n}\n'));
  expect(root).toEqual(parseSnbtCompound('{name:"café €5",size:[1,2]}'));
  expect(() => parseNbtFile(save('{\n  a: 1,\n  b 2\n}'))).toThrow(
    'Expected ":" but found "2" at line 3, column 5',
  );
});

it.each([
  ['windows-1252', '# na\xefve\nsay caf\xc3\xa9', '# naïve\nsay café'],
  ['gb18030', 'say "\xb2\xd6\xbf\xe2"', 'say "仓库"'],
  [
    'shift_jis',
    'say \x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd\x81\x41\x82\xdd\x82\xc8\x82\xb3\x82\xf1\x82\xc5\x82\xb7',
    'say こんにちは、みなさんです',
  ],
  [
    'windows-1251',
    'say \xcf\xf0\xe8\xe2\xe5\xf2, \xfd\xf2\xee \xed\xe0\xf8 \xed\xee\xe2\xfb\xe9 \xe4\xee\xec',
    'say Привет, это наш новый дом',
  ],
])('guesses %s, and says so', (encoding, bytes, text) => {
  const guesses = [];
  expect(decodeText(Buffer.from(bytes, 'latin1'), (guess) => guesses.push(guess))).toBe(text);
  expect(guesses).toEqual([encoding]);
});
