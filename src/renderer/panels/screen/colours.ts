import { COLOR_NAMES } from '#shared/mcfunction/text/text.ts';

/** In the order of `COLOR_NAMES`. */
const TEXT_COLOURS = '000 00a 0a0 0aa a00 a0a fa0 aaa 555 55f 5f5 5ff f55 f5f ff5 fff'.split(' ');

export const BOSSBAR_COLOURS: Partial<Record<string, string>> = {
  pink: '#ec5fc4',
  blue: '#2fb9ec',
  red: '#ec4a2f',
  green: '#4fdc3c',
  yellow: '#e9e23a',
  purple: '#9a45ec',
};

/** A pack's colour never reaches the page as it was written. */
export function cssColour(color = ''): string | undefined {
  if (/^#[\da-f]{6}$/i.test(color)) return color;
  const digits = TEXT_COLOURS[(COLOR_NAMES as readonly string[]).indexOf(color)];
  return digits && `#${digits}`;
}
