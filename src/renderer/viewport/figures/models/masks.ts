import { bannerPattern, CLOTH } from '../../art/figures/banner-patterns.ts';
import { dotsOf, GLYPH_DOTS } from '../../art/figures/font.ts';
import { MAX_TEXTURES } from '../../models/texture-set.ts';

/** A glyph's mask, in the font's dots: its side, and where in it a capital's top left corner lies. */
export const GLYPH_CELL = { side: 12, left: 1, top: 2.5 };
const PIXELS_PER_DOT = 4;
export const MASK_SIZE = GLYPH_CELL.side * PIXELS_PER_DOT;
const CAPITAL_HEIGHT = 7;
const SPACE_WIDTH = 4;
const WIDEST = 9;
/** Places within a pixel, which smooth a pattern's edges. */
const SAMPLES = [
  [0.125, 0.375],
  [0.375, 0.875],
  [0.625, 0.125],
  [0.875, 0.625],
];

interface Glyph {
  readonly layer: number;
  /** In dots, with the gap that follows it. */
  readonly advance: number;
}

export type Weight = 'plain' | 'bold' | 'outline' | 'boldOutline';

/** How far each weight smears a glyph: leftwards and upwards, rightwards, and downwards, in dots. */
const SMEARS: Record<Weight, readonly [number, number, number]> = {
  plain: [0, 0, 0],
  bold: [0, 0.5, 0],
  outline: [1, 1, 1],
  boldOutline: [1, 1.5, 1],
};

/** Pictures without colour, numbered as they are first needed: letters, and banners' patterns. The first is solid. */
export class Masks {
  readonly all: Uint8Array[] = [paint(() => 1)];
  private readonly glyphs = new Map<string, Glyph>();
  private readonly patterns = new Map<string, number>();

  glyph(character: string, weight: Weight): Glyph {
    let glyph = this.glyphs.get(weight + character);
    if (!glyph) {
      const { mask, advance } = fromDots(character) ?? fromSystemFont(character);
      glyph = {
        layer: this.add(smear(mask, ...SMEARS[weight])),
        advance: advance + Number(weight.startsWith('bold')),
      };
      this.glyphs.set(weight + character, glyph);
    }
    return glyph;
  }

  pattern(name: string): number {
    const layer = this.patterns.get(name) ?? this.add(fromPattern(name));
    this.patterns.set(name, layer);
    return layer;
  }

  private add(mask: Uint8Array): number {
    return this.all.length < MAX_TEXTURES ? this.all.push(mask) - 1 : 0;
  }
}

function paint(cover: (x: number, y: number) => number): Uint8Array {
  return new Uint8Array(MASK_SIZE ** 2).map(
    (_, at) => 255 * cover(at % MASK_SIZE, Math.floor(at / MASK_SIZE)),
  );
}

function fromPattern(name: string): Uint8Array {
  const cover = bannerPattern(name);
  const at = (x: number, y: number): number =>
    Number(cover((x * CLOTH.width) / MASK_SIZE, (y * CLOTH.height) / MASK_SIZE));
  return paint((x, y) => SAMPLES.reduce((sum, [dx, dy]) => sum + at(x + dx, y + dy), 0) / SAMPLES.length);
}

function fromDots(character: string): { mask: Uint8Array; advance: number } | undefined {
  if (/\s/.test(character)) return { mask: paint(() => 0), advance: SPACE_WIDTH };
  const rows = dotsOf(character);
  if (!rows) return undefined;
  const columns = rows.reduce((all, row) => all | row, 0);
  const mask = paint((x, y) => {
    const column = Math.floor(x / PIXELS_PER_DOT - GLYPH_CELL.left);
    const row = rows[Math.floor(y / PIXELS_PER_DOT - GLYPH_CELL.top) + 2] ?? 0;
    return column >= 0 && column < GLYPH_DOTS ? (row >> (GLYPH_DOTS - 1 - column)) & 1 : 0;
  });
  return { mask, advance: GLYPH_DOTS - Math.log2(columns & -columns) + 1 };
}

/** For other scripts, and for symbols. */
function fromSystemFont(character: string): { mask: Uint8Array; advance: number } {
  const context = new OffscreenCanvas(MASK_SIZE, MASK_SIZE).getContext('2d', { willReadFrequently: true });
  if (!context) return { mask: paint(() => 0), advance: SPACE_WIDTH };
  context.font = `600 ${9 * PIXELS_PER_DOT}px system-ui, sans-serif`;
  const width = Math.min(context.measureText(character).width, WIDEST * PIXELS_PER_DOT - 2);
  context.fillText(
    character,
    GLYPH_CELL.left * PIXELS_PER_DOT,
    (GLYPH_CELL.top + CAPITAL_HEIGHT) * PIXELS_PER_DOT,
    width,
  );
  const { data } = context.getImageData(0, 0, MASK_SIZE, MASK_SIZE);
  return {
    mask: paint((x, y) => data[4 * (y * MASK_SIZE + x) + 3] / 255),
    advance: Math.ceil(width / PIXELS_PER_DOT),
  };
}

function smear(mask: Uint8Array, back: number, right: number, down: number): Uint8Array {
  return paint((x, y) => {
    let most = 0;
    for (let dx = -back; dx <= right; dx += 0.5) {
      for (let dy = -back; dy <= down; dy++) {
        const [fromX, fromY] = [x - dx * PIXELS_PER_DOT, y - dy * PIXELS_PER_DOT];
        if (fromX >= 0 && fromX < MASK_SIZE) most = Math.max(most, mask[fromY * MASK_SIZE + fromX] ?? 0);
      }
    }
    return most / 255;
  });
}
