// How much of its dye each pattern gives a point, on a cloth that is 20 across and 40 down.
import { entryOf } from '../skins/skin.ts';

type BannerPattern = (x: number, y: number) => number | boolean;

export const CLOTH = { width: 20, height: 40 };

const { abs, floor, hypot, min } = Math;
const falling = (x: number, y: number): number => y - 2 * x;
const rising = (x: number, y: number): number => y - 2 * (20 - x);
const teeth = (x: number): number => 4.5 - 1.35 * abs((x % (20 / 3)) - 10 / 3);
const fromEdge = (x: number, y: number): number => min(x, y, 20 - x, 40 - y);

/** A figure in the middle, given the left halves of its rows. */
function emblem(halves: string): BannerPattern {
  const rows = halves.split(' ');
  const cell = 8 / rows[0].length;
  return (x, y) => rows[floor((y - 20) / cell + rows.length / 2)]?.[floor((8 - abs(x - 10)) / cell)] === '#';
}

const PATTERNS: Readonly<Record<string, BannerPattern>> = {
  base: () => true,
  square_bottom_left: (x, y) => x < 10 && y > 27,
  square_bottom_right: (x, y) => x > 10 && y > 27,
  square_top_left: (x, y) => x < 10 && y < 13,
  square_top_right: (x, y) => x > 10 && y < 13,
  stripe_bottom: (_, y) => y > 27,
  stripe_top: (_, y) => y < 13,
  stripe_left: (x) => x < 7,
  stripe_right: (x) => x > 13,
  stripe_center: (x) => abs(x - 10) < 3,
  stripe_middle: (_, y) => abs(y - 20) < 4,
  stripe_downright: (x, y) => abs(falling(x, y)) < 7,
  stripe_downleft: (x, y) => abs(rising(x, y)) < 7,
  small_stripes: (x) => abs((x % 5) - 2.5) < 1.1,
  cross: (x, y) => min(abs(falling(x, y)), abs(rising(x, y))) < 4.5,
  straight_cross: (x, y) => abs(x - 10) < 2 || abs(y - 20) < 2,
  triangle_bottom: (x, y) => 40 - y < 15 - 1.5 * abs(x - 10),
  triangle_top: (x, y) => y < 15 - 1.5 * abs(x - 10),
  triangles_bottom: (x, y) => 40 - y < teeth(x),
  triangles_top: (x, y) => y < teeth(x),
  diagonal_left: (x, y) => rising(x, y) < 0,
  diagonal_up_right: (x, y) => rising(x, y) > 0,
  diagonal_up_left: (x, y) => falling(x, y) > 0,
  diagonal_right: (x, y) => falling(x, y) < 0,
  circle: (x, y) => hypot(x - 10, y - 20) < 5.5,
  rhombus: (x, y) => abs(x - 10) / 7.5 + abs(y - 20) / 12.5 < 1,
  half_vertical: (x) => x < 10,
  half_vertical_right: (x) => x > 10,
  half_horizontal: (_, y) => y < 20,
  half_horizontal_bottom: (_, y) => y > 20,
  border: (x, y) => fromEdge(x, y) < 2,
  curly_border: (x, y) => fromEdge(x, y) < 1 + abs(((min(x, 20 - x) < min(y, 40 - y) ? y : x) % 6.67) - 3.33),
  gradient: (_, y) => 1 - y / 40,
  gradient_up: (_, y) => y / 40,
  bricks: (x, y) => y % 4 > 1 && (x + 2.5 * floor(y / 4)) % 5 > 1,
  globe: (x, y) =>
    hypot(x - 10, y - 20) < 7 && abs(y - 20) > 0.5 && abs(hypot(2 * (x - 10), y - 20) - 7) > 0.8,
  flower: (x, y) =>
    abs(hypot(x - 10, y - 20) - 3) > 0.7 &&
    hypot(x - 10, y - 20) < 6.5 + 1.5 * Math.cos(8 * Math.atan2(y - 20, x - 10)),
  flow: (x, y) =>
    hypot(x - 10, y - 20) < 8 &&
    (hypot(x - 10, y - 20) / 4 + Math.atan2(y - 20, x - 10) / (2 * Math.PI) + 1) % 1 < 0.5,
  creeper: emblem('.##. .##. ...# ..## ..## ..#.'),
  skull: emblem('..#### ..#### ..#..# ..#### ...### ...... ##.... ..##.. ....## ..##.. ##....'),
  piglin: emblem('.#### ##### #..## #..## ##### .####'),
  guster: emblem('..### .#### .#..# .#### ..... ##### ..... ..### ..... ....#'),
  mojang: emblem('...# .### ##.. #... #... ##.. .###'),
};

/** A pattern from a pack, whose picture we do not have. */
const UNKNOWN = emblem('...# ..#. .#.. #..# .#.. ..#. ...#');

export function bannerPattern(name: string): BannerPattern {
  return entryOf(PATTERNS, name) ?? UNKNOWN;
}
