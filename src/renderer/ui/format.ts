import { splitState } from '#shared/blocks/states.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';

const NUMBERS = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const BYTE_UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB'];

export function formatNumber(value: number): string {
  return NUMBERS.format(value);
}

/** `1 block`, `1,200 blocks`. */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), BYTE_UNITS.length - 1);
  return `${formatNumber(Number((bytes / 1024 ** power).toFixed(1)))} ${BYTE_UNITS[power]}`;
}

/** Leaves out the namespace that goes without saying. */
export function shortId(text: string): string {
  return text.replace(/(?<![\w.-])minecraft:/g, '');
}

/** `Oak stairs`, for an id or a block state. */
export function displayName(id: string): string {
  return inWords(splitState(id).name.split(':')[1]);
}

/** `Has record`, for `has_record`. */
export function inWords(name: string): string {
  const words = name.replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Options for a `Select` or a `Segmented`, each labelled with its value in words. */
export function wordedOptions<Value extends string>(
  values: readonly Value[],
): { value: Value; label: string }[] {
  return values.map((value) => ({ value, label: inWords(value) }));
}

/** Ticks as time at the game's speed. */
export function formatSeconds(ticks: number): string {
  return `${formatNumber(ticks / TICKS_PER_SECOND)} s`;
}

const RELATIVE_TIME = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });
const MINUTES_PER = { year: 525_600, month: 43_200, day: 1440, hour: 60, minute: 1 } as const;

/** `3 days ago`, for a time in milliseconds. */
export function formatAge(time: number, now = Date.now()): string {
  const minutes = (now - time) / 60_000;
  for (const [unit, length] of Object.entries(MINUTES_PER)) {
    if (minutes >= length)
      return RELATIVE_TIME.format(-Math.floor(minutes / length), unit as keyof typeof MINUTES_PER);
  }
  return 'just now';
}

export function fileNameOf(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? path;
}

const LONGEST_PATH = 26;

/** A pack's functions differ in their ends, so a long id gives up its middle: `map:…/doors/open`. */
export function shortPath(id: string): string {
  const [, namespace, path] = /^([^\s:]+):(\S+)$/.exec(id) ?? [];
  const parts = path?.split('/') ?? [];
  let shown = id;
  for (let dropped = 1; dropped < parts.length && shown.length > LONGEST_PATH; dropped++)
    shown = `${namespace}:…/${parts.slice(dropped).join('/')}`;
  return shown;
}
