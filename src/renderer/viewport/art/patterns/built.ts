// Masonry, joinery, cloth and glass.
import { fromCentre, inset, SIDE, tone, type Pattern } from '../sheet.ts';

/** Courses of blocks, each course shifted by `shift` from the last. */
function laid(width: number, height: number, shift: number, jointTone: number): Pattern {
  return (sheet, colour, joint = tone(colour, jointTone)) => {
    const tones = Array.from({ length: SIDE * 4 }, () => sheet.jitter(0.055));
    const wear = sheet.noise(4, 1);
    sheet.fill((px, y) => {
      const course = Math.floor(y / height);
      const x = (px + course * shift) % SIDE;
      if (y % height === height - 1 || x % width === width - 1) return tone(joint, sheet.jitter(0.03));
      const lit = y % height === 0 ? 1.07 : 1;
      return tone(colour, tones[4 * course + Math.floor(x / width)] * lit * (1 + 0.05 * wear(px, y)));
    });
  };
}

const SPINES = [0x9c3b32, 0x3a5f9e, 0x4f8443, 0xc9a545, 0x6e4788, 0xd8cfb8];

export const BUILT_PATTERNS = {
  planks: laid(16, 4, 6, 0.74),
  bricks: laid(8, 4, 4, 0.66),
  ashlar: laid(16, 8, 8, 0.68),
  tiles: laid(4, 4, 0, 0.66),
  squares: laid(8, 8, 0, 0.76),
  cloth(sheet, colour) {
    sheet.fill((x, y) => tone(colour, ((x + 2 * y) % 4 < 2 ? 1.02 : 0.96) * sheet.jitter(0.02)));
  },
  glazed(sheet, colour, second) {
    const bands = [colour, colour, second, tone(colour, 0.7), colour, 0xf1ece0];
    sheet.fill((x, y) => bands[Math.floor(Math.hypot(x, y) / 1.8) % bands.length]);
  },
  glass(sheet, colour) {
    sheet.fill((x, y) => inset(x, y) > 0 && colour, 44);
    sheet.fill((x, y) => inset(x, y) === 0 && colour, 200);
    sheet.fill((x, y) => (x + y === 7 || x + y === 10) && inset(x, y) > 1 && 0xffffff, 130);
  },
  haze(sheet, colour) {
    sheet.fill(() => colour, 30);
    sheet.fill((x, y) => (x === 0 || y === 0) && colour, 76);
    // A dark edge beside the light one shows against a light sky.
    sheet.fill((x, y) => (x === SIDE - 1 || y === SIDE - 1) && tone(colour, 0.3), 60);
  },
  mesh(sheet, colour) {
    sheet.fill(() => colour, 24);
    sheet.fill((x, y) => inset(x, y) === 0 && colour, 110);
  },
  stained(sheet, colour) {
    sheet.fill(() => colour, 125);
    sheet.fill((x, y) => inset(x, y) === 0 && colour, 215);
    sheet.fill((x, y) => x + y === 8 && inset(x, y) > 2 && tone(colour, 1.4), 160);
  },
  bars(sheet, colour) {
    sheet.fill((x, y) => ((x + 1) % 4 < 2 || y % 15 === 0) && tone(colour, x % 2 ? 1 : 0.78));
  },
  lattice(sheet, colour) {
    sheet.fill((x, y) => (x % 5 === 0 || y % 5 === 0) && tone(colour, sheet.jitter(0.12)));
  },
  ladder(sheet, colour) {
    for (const x of [2, 12]) sheet.rect(x, 0, 2, SIDE, tone(colour, 0.8));
    for (let y = 1; y < SIDE; y += 4) sheet.stampMirrored(y, 'aaaaaaa AAAAAAA', colour);
  },
  chain: (sheet, colour) =>
    sheet.fill((x, y) => (y % 8 < 4 ? x === 6 || x === 9 : x === 7 || x === 8) && colour),

  // The rest lie over another pattern.
  edge: (sheet) => sheet.bevel(0, 0, SIDE, SIDE, 0.15),
  panel: (sheet) => sheet.bevel(3, 3, 10, 10, -0.2),
  carved: (sheet) => sheet.shade((x, y) => [0.84, 1.06, 1, 0.7, 1.08, 1, 0.7, 1.1][inset(x, y)]),
  frame: (sheet, colour) => sheet.fill((x, y) => inset(x, y) === 0 && tone(colour, sheet.jitter(0.05))),
  core: (sheet, colour) => sheet.fill((x, y) => inset(x, y) > 3 && tone(colour, 0.7 + 0.06 * inset(x, y))),
  cap: (sheet, colour) => sheet.rect(0, 0, SIDE, 4, colour),
  belt: (sheet, colour) => sheet.rect(0, 6, SIDE, 4, colour),
  hoops: (sheet, colour) =>
    sheet.fill((_, y) => [3, 4, 11, 12].includes(y) && tone(colour, y % 2 ? 1 : 0.85)),
  grid: (sheet, colour) => sheet.fill((x, y) => inset(x, y) > 2 && (x % 3 === 0 || y % 3 === 0) && colour),
  target: (sheet, colour) => sheet.fill((x, y) => Math.floor(fromCentre(x, y) / 2.2) % 2 === 0 && colour),
  windows(sheet) {
    for (const x of [3, 9]) for (const y of [3, 9]) sheet.clear(x, y, 4, 4);
  },
  handle: (sheet, colour) => sheet.rect(12, 0, 2, 2, colour),
  writing(sheet, colour) {
    for (const y of [5, 7, 9])
      sheet.fill((x, row) => row === y && x > 2 && x < 13 && sheet.random() < 0.75 && colour);
  },
  books(sheet) {
    for (const shelf of [1, 9]) {
      sheet.rect(1, shelf, 14, 6, 0x2e2114);
      for (let x = 1; x < 15; x += 2) {
        const [gap, spine] = [Math.floor(sheet.random(2.4)), SPINES[Math.floor(sheet.random(SPINES.length))]];
        sheet.stamp(x, shelf + gap, 'aA '.repeat(6 - gap), spine);
      }
    }
  },
} satisfies Record<string, Pattern>;
