import { firstWord } from '#shared/commands/tree.ts';
import { formatCount, formatNumber, shortId } from '../../ui/format.ts';

export const MAX_ROWS = 2000;
const MAX_CELL_LENGTH = 4000;

/** A command's value laid out to be read: a table, of which a single line is the smallest. */
export interface Readable {
  readonly headings?: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Whether rows are left out. */
  readonly more?: boolean;
}

/** What the number that a command gives stands for. */
const MEANINGS: readonly (readonly [commands: RegExp, say: (count: number) => string])[] = [
  [
    /^(setblock|set|fill|clone|paste|place|replace|swap)\b/,
    (count) => `${formatCount(count, 'block')} changed`,
  ],
  [
    /^(tick (step|back|goto|query)|undo|redo|resimulate|branch switch)\b/,
    (tick) => `At tick ${formatNumber(tick)}`,
  ],
  [/^(select|copy|rotate|flip)\b/, (count) => formatCount(count, 'cell')],
  [/^schedule cancel\b/, (count) => `${formatCount(count, 'schedule')} cancelled`],
];

export function readable(line: string, value: unknown): Readable {
  const command = line.slice(firstWord(line).start).toLowerCase().replace(/^\//, '').replace(/\s+/, ' ');
  if (value === null || value === undefined) return { rows: [['Done']] };
  if (typeof value === 'number')
    return { rows: [[(MEANINGS.find(([commands]) => commands.test(command))?.[1] ?? String)(value)]] };
  if (typeof value !== 'object') return { rows: [[cell(value)]] };

  const items: unknown[] = Array.isArray(value) ? value : Object.entries(value);
  if (items.length === 0) return { rows: [['None']] };
  if (items.every((item) => typeof item === 'number')) return { rows: [[cell(items)]] };
  const shown = items.slice(0, MAX_ROWS);
  const more = items.length > shown.length;
  if (shown.every(isRecord)) {
    const headings = [...new Set(shown.flatMap(Object.keys))];
    return { headings, rows: shown.map((item) => headings.map((key) => cell(item[key]))), more };
  }
  const isHelp = /^help\b/.test(command);
  const cellsOf = (item: unknown): unknown[] =>
    Array.isArray(item) ? item : isHelp ? String(item).split(/: (.*)/, 2) : [item];
  return { rows: shown.map((item) => cellsOf(item).map(cell)), more };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function cell(value: unknown): string {
  const text = textOf(value);
  return text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'number') return String(Number(value.toFixed(3)));
  if (typeof value === 'string') return /^minecraft:\S+$/.test(value) ? shortId(value) : value;
  if (Array.isArray(value) && value.every((item) => typeof item === 'number'))
    return value.map(textOf).join(' ');
  return JSON.stringify(value);
}
