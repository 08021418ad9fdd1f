// Faces, and what hangs in paintings.
import { SIDE, tone, type Pattern } from '../sheet.ts';

function features(top: number, halves: string): Pattern {
  return (sheet, colour, second = colour) => sheet.stampMirrored(top, halves, colour, second);
}

export const PICTURE_PATTERNS = {
  gaze: features(5, 'aaa... aaa... aaa...'),
  sockets: features(6, 'aaaa.. aaaa.. aaaa.. .....a ...... ...... .aaaaa .a.a.a'),
  scowl: features(4, 'aaaa.. aaaa.. aaaa.. aaaa.. ....aa ....aa ..aaaa ..aaaa ..aaaa ..aa.. ..aa..'),
  /** Eyes, and then hair. */
  portrait: features(
    0,
    'bbbbbbbb bbbbbbbb bbbbbbbb bbbbbbbb bb...... bb...... ........ ........ ...aa... ...aa... ........ ........ ......BB',
  ),
  /** Sky, sun and land. The land's colour decides its lie. */
  landscape(sheet, sky, sun, land) {
    sheet.seed(String(sky + land));
    const [far, near, [sunX, sunY]] = [
      sheet.noise(4),
      sheet.noise(8),
      [3 + sheet.random(10), 3 + sheet.random(3)],
    ];
    sheet.fill((x, y) => {
      if (y > 12 + 2 * near(x, 0)) return tone(land, 0.7 * sheet.jitter(0.05));
      if (y > 8.5 + 2.5 * far(x, 0)) return tone(land, sheet.jitter(0.05));
      return Math.hypot(x - sunX, y - sunY) < 1.8 ? sun : tone(sky, 0.85 + (0.5 * y) / SIDE);
    });
  },
} satisfies Record<string, Pattern>;
