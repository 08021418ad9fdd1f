// A text as the flat runs of one style that a screen shows.
import { getString } from '../../nbt/tag.ts';
import { COLOR_NAMES, STYLE_FLAGS, type HoverEvent, type Style, type Text } from './text.ts';
import { piecesOf, wordsOfText } from './words.ts';

type Flag = (typeof STYLE_FLAGS)[number];

export interface Span {
  readonly text: string;
  /** A name, or `#RRGGBB`. */
  readonly color?: string;
  readonly flags: readonly Flag[];
  readonly click?: { readonly action: string; readonly value: string };
  readonly hover?: string;
}

/** More than a screen can hold. */
const MAX_SPANS = 512;
const MAX_LENGTH = 4096;

const CODED_FLAGS: Partial<Record<string, Flag>> = {
  k: 'obfuscated',
  l: 'bold',
  m: 'strikethrough',
  n: 'underlined',
  o: 'italic',
};
const NO_FLAGS: Style = Object.fromEntries(STYLE_FLAGS.map((flag) => [flag, false]));

export function spansOf(text: Text): Span[] {
  const spans: Span[] = [];
  let room = MAX_LENGTH;
  for (const [words, style] of runsOf(text, {})) {
    spans.push(spanOf(words.slice(0, room), style));
    if ((room -= words.length) <= 0 || spans.length === MAX_SPANS) break;
  }
  return spans;
}

function* runsOf({ content, style: own, extra }: Text, inherited: Style): Generator<[string, Style]> {
  const style = { ...inherited, ...own };
  for (const piece of [...piecesOf(content), ...extra])
    yield* typeof piece === 'string' ? codedRuns(piece, style) : runsOf(piece, style);
}

/** The game still obeys the old `§` codes within any text. */
function* codedRuns(words: string, base: Style): Generator<[string, Style]> {
  let style = base;
  for (const [index, part] of words.split(/§(.?)/s).entries()) {
    if (index % 2 === 0) {
      if (part) yield [part, style];
      continue;
    }
    const [code, flag] = [part.toLowerCase(), CODED_FLAGS[part.toLowerCase()]];
    if (flag) style = { ...style, [flag]: true };
    else if (code === 'r') style = base;
    else if (/[\da-f]/.test(code)) style = { ...style, ...NO_FLAGS, color: COLOR_NAMES[parseInt(code, 16)] };
  }
}

function spanOf(text: string, style: Style): Span {
  const { color, click, hover } = style;
  const value = ['command', 'url', 'value'].map((key) => getString(click?.fields, key)).find(Boolean);
  return {
    text,
    flags: STYLE_FLAGS.filter((flag) => style[flag]),
    ...(color && { color }),
    ...(click && value && { click: { action: click.action, value } }),
    ...(hover && { hover: wordsOfHover(hover).slice(0, MAX_LENGTH) }),
  };
}

function wordsOfHover(hover: HoverEvent): string {
  return hover.action === 'show_text' ? wordsOfText(hover.text) : (getString(hover.fields, 'id') ?? '');
}
