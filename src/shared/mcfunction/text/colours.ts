import { COLOR_NAMES } from './text.ts';

/** In the order of `COLOR_NAMES`. */
const TEXT_COLOURS = '000 00a 0a0 0aa a00 a0a fa0 aaa 555 55f 5f5 5ff f55 f5f ff5 fff'.split(' ');

/** Takes a colour's name, or `#RRGGBB`. */
export function textRgb(color = ''): number | undefined {
  if (/^#[\da-f]{6}$/i.test(color)) return parseInt(color.slice(1), 16);
  const digits: string | undefined = TEXT_COLOURS[(COLOR_NAMES as readonly string[]).indexOf(color)];
  return digits === undefined ? undefined : parseInt(digits.replace(/./g, '$&$&'), 16);
}
