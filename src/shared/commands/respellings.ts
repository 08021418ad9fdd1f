// The pieces of a typed line, and what each may have been meant as.
import { readSnbt } from '../nbt/snbt.ts';

/** A word, a run of numbers, or a text in quotes. */
interface Piece {
  readonly text: string;
  readonly start: number;
  /** The white space before it. */
  readonly gap: string;
}

interface Respelling {
  readonly text: string;
  /** It holds only if this would be read as well. */
  readonly proof?: string;
}

const NUMBER = String.raw`(?:~|~?[-+]?(?:\d+(?:\.\d*)?|\.\d+))`;
/** A lone comma between digits may be a decimal one, so only three numbers can be written that tightly. */
const TRIPLE_OR_NUMBER = `${NUMBER}(?:,${NUMBER},${NUMBER})?`;
const NUMBERS = new RegExp(
  String.raw`${TRIPLE_OR_NUMBER}(?:(?:\s*[,/])?\s+${TRIPLE_OR_NUMBER}){0,15},?(?=\s|$)`,
  'y',
);
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/y;
/** A word up to any NBT. A block's properties may hold spaces. */
const NAME = /(?:[^\s[{]+|\[[^\]]*\]?)*/y;
const SPACE = /\s*/y;
const DECIMAL = /^[-+]?\d*\.\d*$/;

function matchAt(pattern: RegExp, line: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0] ?? '';
}

/** As far as the one that holds `cursor`, or that comes next after it. */
export function piecesUpTo(line: string, cursor: number): Piece[] {
  const pieces: Piece[] = [];
  for (let end = 0; end <= cursor && end < line.length;) {
    const gap = matchAt(SPACE, line, end);
    const start = end + gap.length;
    end = endOfPiece(line, start);
    pieces.push({ text: line.slice(start, end), start, gap });
  }
  return pieces;
}

function endOfPiece(line: string, from: number): number {
  const whole = matchAt(NUMBERS, line, from) || matchAt(QUOTED, line, from);
  if (whole) return from + whole.length;
  let end = from + matchAt(NAME, line, from).length;
  try {
    while (line[end] === '{') {
      end = readSnbt(line, end).end;
      end += matchAt(NAME, line, end).length;
    }
    return end;
  } catch {
    return line.length;
  }
}

/** The least changed first. NBT and quoted text are never changed. */
export function respellingsOf(text: string): Respelling[] {
  if (matchAt(QUOTED, text, 0)) return [];
  if (matchAt(NUMBERS, text, 0) !== text) {
    const name = matchAt(NAME, text, 0);
    return [{ text: name.toLowerCase() + text.slice(name.length) }];
  }
  const numbers = text.split(/[\s,/]+/).filter(Boolean);
  const upTo = (last: number, change: (decimal: string) => string): string =>
    numbers.map((number, at) => (at <= last && DECIMAL.test(number) ? change(number) : number)).join(' ');
  // Only a coordinate takes a `~`, which keeps a radius or a count from being rounded.
  const inBlocks = numbers.flatMap((number, last) =>
    DECIMAL.test(number)
      ? { text: upTo(last, (decimal) => String(Math.floor(Number(decimal)))), proof: upTo(last, () => '~') }
      : [],
  );
  return [{ text: numbers.join(' ') }, ...inBlocks];
}
