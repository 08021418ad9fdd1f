// Sets text. Lengths are in the font's dots, and a line's capitals hang from y = 0.
import type { Span } from '#shared/mcfunction/text/spans.ts';
import { textRgb } from '#shared/mcfunction/text/colours.ts';
import { tone } from '../../art/sheet.ts';
import { panel, type Facet, type Paint } from './facets.ts';
import { GLYPH_CELL, type Masks } from './masks.ts';

interface Letter {
  readonly character: string;
  readonly span: Span;
  readonly advance: number;
}

export type Line = readonly Letter[];

export interface Ink extends Paint {
  readonly shadow?: boolean;
  readonly outline?: number;
}

const ITALIC_SLANT = 1.4;
const SHADOW_TONE = 0.25;
const SCRAMBLED = '#%&@$?';
/** How far down each is drawn. */
const RULES = [
  ['underlined', 8],
  ['strikethrough', 3],
] as const;

export const widthOf = (line: Line): number => line.reduce((width, { advance }) => width + advance, 0);

/** Breaks at new lines, and at the last space that keeps a line within `width`. A longer word is cut. */
export function wrap(masks: Masks, spans: readonly Span[], width: number): Line[] {
  const lines: Line[] = [];
  let line: Letter[] = [];
  let used = 0;
  for (const span of spans) {
    const weight = span.flags.includes('bold') ? 'bold' : 'plain';
    for (const character of span.text.normalize().replace(/\p{Cf}|\p{Mn}/gu, '')) {
      const advance = character === '\n' ? 0 : masks.glyph(character, weight).advance;
      line.push({ character, span, advance });
      used += advance;
      if (character !== '\n' && (used <= width || line.length === 1)) continue;
      const gap = line.findLastIndex((letter) => letter.character === (character === '\n' ? '\n' : ' '));
      lines.push(line.slice(0, gap));
      line = line.slice(gap < 0 ? -1 : gap + 1);
      used = widthOf(line);
    }
  }
  return [...lines, line];
}

/** Later facets lie over earlier ones. */
export function write(masks: Masks, line: Line, left: number, top: number, ink: Ink): Facet[] {
  const { shadow, outline, ...paint } = ink;
  const [under, over]: Facet[][] = [[], []];
  let x = left;
  for (const [place, { character, span, advance }] of line.entries()) {
    const { flags } = span;
    const colour = textRgb(span.color) ?? ink.colour;
    const bold = flags.includes('bold');
    const shown = flags.includes('obfuscated')
      ? SCRAMBLED[(place + character.charCodeAt(0)) % SCRAMBLED.length]
      : character;
    const stamp = (layer: number, tint: number, offset = 0): Facet =>
      panel(
        x - GLYPH_CELL.left + offset,
        top + GLYPH_CELL.top - offset,
        GLYPH_CELL.side,
        GLYPH_CELL.side,
        { ...paint, layer, colour: tint },
        flags.includes('italic') ? ITALIC_SLANT : 0,
      );
    if (character !== ' ') {
      const { layer } = masks.glyph(shown, bold ? 'bold' : 'plain');
      if (outline !== undefined)
        under.push(stamp(masks.glyph(shown, bold ? 'boldOutline' : 'outline').layer, outline));
      if (shadow) under.push(stamp(layer, tone(colour, SHADOW_TONE), 1));
      over.push(stamp(layer, colour));
    }
    for (const [flag, down] of RULES)
      if (flags.includes(flag)) over.push(panel(x, top - down, advance, 1, { ...paint, colour }));
    x += advance;
  }
  return [...under, ...over];
}
