// Which parts of a line take which colour. The game's grammar decides as far as it can read the line.
import type { Grammar } from '#shared/mcfunction/grammar.ts';
import type { LineToken } from '#shared/mcfunction/reader.ts';

type Colour = 'command' | 'keyword' | 'selector' | 'number' | 'string' | 'id' | 'macro' | 'comment';

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly colour: Colour;
}

/** These hold other tokens. */
const NESTING = new Set(['command', 'subcommand']);
const BY_TYPE: Readonly<Record<string, Colour | undefined>> = {
  selector: 'selector',
  score_holder: 'selector',
  uuid: 'selector',
  boolean: 'number',
  position: 'number',
  range: 'number',
  operator: 'keyword',
};
/** For the insides of NBT and text, for macros, and for Tickstone's own forms. Each group is named for its colour. */
const LEXICON =
  /(?<macro>\$\(\w*\))|(?<string>"(?:[^"\\$]|\\.|\$(?!\())*"|'(?:[^'\\]|\\.)*')|(?<selector>@[a-z]\b)|(?<id>#?[a-z_][\w.-]*:[a-z_][\w./-]*)|(?<![\w.])(?<number>[~^]?-?\d*\.?\d+[a-z]?\b|[~^])/g;

export function spansOf(line: string, grammar: Grammar): Span[] {
  if (line.startsWith('#')) return [{ start: 0, end: line.length, colour: 'comment' }];
  const start = /^\s*[$/]?/.exec(line)?.[0].length ?? 0;
  const hole = line.startsWith('$') ? line.indexOf('$(') : -1;
  const tokens = grammar.parse(hole < 0 ? line : line.slice(0, hole), start).tokens;
  const plain = tokens.filter(({ type }) => !NESTING.has(type)).sort((a, b) => a.start - b.start);
  const name = start + (/^[\w-]*/.exec(line.slice(start))?.[0].length ?? 0);
  const spans: Span[] = [{ start, end: name, colour: 'command' }];
  let done = name;
  plain.forEach((token, index) => {
    const colour = colourOf(token, plain[index - 1], line);
    if (token.start < done || !colour) return;
    spans.push(...lexed(line, done, token.start), { start: token.start, end: token.end, colour });
    done = token.end;
  });
  return [...spans, ...lexed(line, done, line.length)].filter((span) => span.end > span.start);
}

function colourOf(
  { type, start, end }: LineToken,
  previous: LineToken | undefined,
  line: string,
): Colour | undefined {
  if (type === 'literal')
    return previous?.type === 'literal' && previous.name === 'run' ? 'command' : 'keyword';
  const isName = /^#?[a-z_][\w:./-]*$/i.test(line.slice(start, end));
  return BY_TYPE[type] ?? (isName && type !== 'string' ? 'id' : undefined);
}

function lexed(line: string, from: number, to: number): Span[] {
  return [...line.slice(from, to).matchAll(LEXICON)].map(({ 0: text, index, groups = {} }) => ({
    start: from + index,
    end: from + index + text.length,
    colour: Object.keys(groups).find((name) => groups[name] !== undefined) as Colour,
  }));
}
