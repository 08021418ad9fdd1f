import { textRgb } from '#shared/mcfunction/text/colours.ts';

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
  const rgb = textRgb(color);
  return rgb === undefined ? undefined : `#${rgb.toString(16).padStart(6, '0')}`;
}
