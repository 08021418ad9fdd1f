import type { SignSide, Subject } from '#shared/api/figures.ts';
import type { Span } from '#shared/mcfunction/text/spans.ts';
import { LIGHTING, panel, placed, stretch, type Facet } from './facets.ts';
import type { Kit } from './kit.ts';
import { widthOf, wrap, write, type Ink } from './lettering.ts';
import { tone } from '../../art/sheet.ts';
import { entryOf } from '../../art/skins/skin.ts';

/** In blocks. */
const DOT = 0.025;
const LINE_HEIGHT = 10;
/** The game draws nothing that is fainter than this, out of 255. */
const FAINTEST = 26;
const ALIGNMENTS: Readonly<Record<string, number>> = { left: 0, center: 0.5, right: 1 };

/** Brighter than the dyes are on wool. */
const SIGN_INKS: Readonly<Record<string, number>> = {
  white: 0xffffff,
  orange: 0xff681f,
  magenta: 0xff00ff,
  light_blue: 0x9ac0cd,
  yellow: 0xffff00,
  lime: 0xbfff00,
  pink: 0xff69b4,
  gray: 0x808080,
  light_gray: 0xd3d3d3,
  cyan: 0x00ffff,
  purple: 0xa020f0,
  blue: 0x0000ff,
  brown: 0x8b4513,
  green: 0x00ff00,
  red: 0xff0000,
};
const UNLIT_TONE = 0.4;
const GLOW_ROUND_BLACK = 0xf0ebcc;

type TextDisplay = Extract<Subject, { kind: 'textDisplay' }>;

/** It stands on its position. */
export function textDisplay({ masks }: Kit, display: Omit<TextDisplay, 'kind'>): Facet[] {
  const { spans, background, opacity, shadow, seeThrough } = display;
  if (spans.length === 0) return [];
  const lines = wrap(masks, spans, display.lineWidth);
  const [width, height] = [Math.max(...lines.map(widthOf)), LINE_HEIGHT * lines.length];
  const paint = { lighting: LIGHTING.glowing, pass: seeThrough ? 'through' : 'translucent' } as const;
  const alpha = background >>> 24;
  const ground = panel(-width / 2, height, width + 1, height, {
    ...paint,
    colour: background & 0xffffff,
    alpha,
    // Packs build walls and screens of these, which must hide what is behind them.
    ...(alpha === 255 && !seeThrough && { pass: 'solid' }),
  });
  // The game takes the lowest opacities to mean that none was given.
  const ink = { ...paint, colour: 0xffffff, alpha: opacity < 4 ? 255 : opacity, shadow };
  const share = entryOf(ALIGNMENTS, display.alignment) ?? ALIGNMENTS.center;
  const letters = lines.flatMap((line, row) =>
    write(masks, line, 1 - width / 2 + share * (width - widthOf(line)), height - 1 - LINE_HEIGHT * row, ink),
  );
  return placed(
    [ground, ...letters].filter((facet) => facet.alpha >= FAINTEST),
    stretch(DOT),
  );
}

export function namePlate(kit: Kit, spans: readonly Span[]): Facet[] {
  const plain = { alignment: 'center', opacity: 255, shadow: false, seeThrough: false };
  return textDisplay(kit, { ...plain, spans, lineWidth: Infinity, background: 0x66000000 });
}

/** Around 0 0 0, in dots. What is too long for a line is cut off, as in the game. */
export function signText({ masks }: Kit, side: SignSide, width: number, lineHeight: number): Facet[] {
  const dye = entryOf(SIGN_INKS, side.dye) ?? 0;
  const unlit = tone(dye, UNLIT_TONE);
  const ink: Ink = side.glowing
    ? { colour: dye, outline: dye ? unlit : GLOW_ROUND_BLACK, lighting: LIGHTING.glowing }
    : { colour: unlit };
  return side.lines.flatMap((spans, row) => {
    const [line] = wrap(masks, spans, width);
    return write(masks, line, -widthOf(line) / 2, lineHeight * (2 - row) - 1, ink);
  });
}
