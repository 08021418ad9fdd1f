// JSON as the game reads it from a pack, with the place of any fault.
import { z } from 'zod';

export type JsonSchema<Value> = z.ZodType<Value>;
export const anyJson: JsonSchema<unknown> = z.unknown();

export class JsonFault {
  readonly message: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;

  constructor(message: string, before: string) {
    this.message = message;
    this.line = before.split('\n').length;
    this.column = before.length - before.lastIndexOf('\n');
  }
}

/** 1.21.6 stopped excusing comments, line breaks in strings, and text after the end. */
const STRICT_FROM = 4435;
/** An unclosed string or comment matches too. Otherwise each later quote would start another search to the end. */
const STRING_OR_COMMENT = /"(?:[^"\\]+|\\.)*"?|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)/g;

/** The value, or a `JsonFault`. */
export function parsePackJson(text: string, dataVersion: number): unknown {
  const lenient = dataVersion < STRICT_FROM;
  try {
    return JSON.parse(text);
  } catch {
    const excused = lenient ? text.replace(STRING_OR_COMMENT, excuse) : text;
    const complaint = complaintAbout(excused);
    if (complaint === undefined) return JSON.parse(excused);
    const at = faultOffset(excused, complaint);
    if (lenient && complaint.includes('after JSON')) return JSON.parse(excused.slice(0, at));
    return new JsonFault(reasonOf(complaint), text.slice(0, at));
  }
}

/** Keeps the length, so that a later fault keeps its place. */
function excuse(part: string): string {
  return part.replace(part.startsWith('"') ? /[\t\r\n]/g : /./g, ' ');
}

function complaintAbout(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

const namesToken = (complaint = ''): boolean => complaint.startsWith('Unexpected token');

/** `JSON.parse` gives no place for an unexpected token. It is the end of the shortest start that has one. */
function faultOffset(text: string, complaint: string): number {
  if (!namesToken(complaint)) return Number(/at position (\d+)/.exec(complaint)?.[1] ?? text.length);
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (namesToken(complaintAbout(text.slice(0, middle)))) faulty = middle;
    else sound = middle;
  }
  return sound;
}

function reasonOf(complaint: string): string {
  return complaint.replace(/(?: in JSON)? at position .*|(?<=^Unexpected token '.'), .*/s, '');
}
