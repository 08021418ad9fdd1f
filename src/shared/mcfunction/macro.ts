import { printAsGame } from '../nbt/snbt.ts';
import type { Tag } from '../nbt/tag.ts';
import { ParseError, type Parsed, quoted } from './errors.ts';

/** A line with holes. There is one more segment than there are names, which stand between them. */
export interface Macro {
  readonly segments: readonly string[];
  readonly names: readonly string[];
}

const NAME = /^[\p{L}\p{Nd}_]*$/u;
const MOST_DECIMALS = 15;

/** `line` starts with its `$`. */
export function parseMacro(line: string): Parsed<Macro> {
  const fail = (message: string, cursor: number): Parsed<Macro> => ({
    ok: false,
    error: new ParseError('invalid-macro', message, cursor),
  });
  const segments: string[] = [];
  const names: string[] = [];
  let from = 1;
  for (let open = line.indexOf('$(', from); open >= 0; open = line.indexOf('$(', from)) {
    const close = line.indexOf(')', open);
    if (close < 0) return fail('This "$(" is never closed', open);
    const name = line.slice(open + 2, close);
    if (!NAME.test(name)) return fail(`${quoted(name)} is not a name of letters, digits and "_"`, open + 2);
    segments.push(line.slice(from, open));
    names.push(name);
    from = close + 1;
  }
  if (names.length === 0) return fail('A line that starts with "$" needs at least one $(name)', 0);
  return { ok: true, value: { segments: [...segments, line.slice(from)], names } };
}

/** The command to parse. `textOf` gives each argument as `macroText` prints it. */
export function fillMacro({ segments, names }: Macro, textOf: (name: string) => string): string {
  let line = segments[0];
  for (let index = 0; index < names.length; index++) line += textOf(names[index]) + segments[index + 1];
  return line;
}

/** What an argument puts into a macro line. */
export function macroText(value: Tag, dataVersion: number): string {
  if (value.type === 'float' || value.type === 'double') return decimal(value.value);
  return typeof value.value === 'object' ? printAsGame(value, dataVersion) : String(value.value);
}

/** With no exponent, no trailing zeros and no leading zero. */
function decimal(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : `${value < 0 ? '-' : ''}∞`;
  const size = Math.abs(value);
  const [mantissa, exponent] = size.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  const decimals = digits.length - point;
  const plain = decimals <= 0 ? digits.padEnd(point, '0') : rounded(size, decimals, digits, point);
  return (value < 0 || Object.is(value, -0) ? '-' : '') + plain;
}

function rounded(size: number, decimals: number, digits: string, point: number): string {
  if (decimals <= MOST_DECIMALS)
    return point > 0
      ? `${digits.slice(0, point)}.${digits.slice(point)}`
      : `.${digits.padStart(decimals, '0')}`;
  // A tie goes to the even digit, where toFixed would round it up.
  const exact = size.toFixed(100).replace(/0+$/, '');
  const isTieBelowEven = /\.\d{14}[02468]5$/.test(exact);
  const fixed = isTieBelowEven ? exact.slice(0, -1) : size.toFixed(MOST_DECIMALS);
  return fixed.replace(/\.?0*$/, '').replace(/^0\./, '.');
}
