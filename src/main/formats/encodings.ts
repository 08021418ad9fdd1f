// Text that is not Unicode does not say what it is, so this is a guess.
import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { catching } from '#shared/errors.ts';

/** Told the name of the encoding that was guessed. */
export type OnGuess = (encoding: string) => void;

const WESTERN = 'windows-1252';
/** Other scripts than the Latin, in which whole words lie outside ASCII. */
const OTHER_SCRIPTS = /^(gb18030|big5|shift_jis|euc-jp|euc-kr|windows-125[1356]|koi8-r)$/i;
const LEAST_CONFIDENCE = 25;
const SAMPLE_BYTES = 2 ** 16;

/** A line that is sound UTF-8 is read as that, so that one stray byte does not garble the rest of a file. */
export function decodeNarrow(bytes: Uint8Array, onGuess?: OnGuess): string {
  const utf8 = new TextDecoder();
  if (isUtf8(bytes)) return utf8.decode(bytes);
  const lines = Buffer.from(bytes).toString('latin1').split('\n');
  const bytesOf = (line: string): Buffer => Buffer.from(line, 'latin1');
  const unsound = new Set(lines.filter((line) => !isUtf8(bytesOf(line))));
  const encoding = guessEncoding([...unsound].join('\n').slice(0, SAMPLE_BYTES));
  onGuess?.(encoding);
  const guessed = new TextDecoder(encoding);
  // A short word in another script may be sound UTF-8 by chance.
  if (encoding !== WESTERN) return guessed.decode(bytes);
  return lines.map((line) => (unsound.has(line) ? guessed : utf8).decode(bytesOf(line))).join('\n');
}

/** `sample` has a character for each byte. The commands around its words would mislead the detector. */
function guessEncoding(sample: string): string {
  const runs = sample.match(/(?:[\x80-\xff][@-~]?)+/g) ?? [];
  const inWords = sample.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0;
  if (2 * inWords < sample.replace(/[^\x80-\xff]/g, '').length) return WESTERN;
  const words = Buffer.from(runs.join(' '), 'latin1');
  const fits = (name: string): boolean =>
    catching(
      () => Boolean(new TextDecoder(name, { fatal: true }).decode(words)),
      () => false,
    );
  const candidates = analyse(words).filter(({ name }) => OTHER_SCRIPTS.test(name) && fits(name));
  const best = candidates.at(0);
  if (best && best.confidence >= LEAST_CONFIDENCE) return best.name.toLowerCase();
  // A few characters are too few to judge by. Pairs from these bytes are the common ones of simplified Chinese.
  return runs.every((run) => /^(?:[\xa1-\xd7][\xa1-\xfe][@-~]?)+$/.test(run)) ? 'gb18030' : WESTERN;
}

export function guessWarning(file: string, encoding: string): string {
  return `${file} is not all UTF-8, and what is not was read as ${encoding.replace(/^w/, 'W')}. If its text looks wrong, save it as UTF-8.`;
}
