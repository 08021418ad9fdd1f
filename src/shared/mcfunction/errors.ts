export type ParseErrorKind =
  | 'unknown-command'
  | 'unknown-argument'
  | 'incomplete'
  /** A symbol, a number or a word is missing. */
  | 'expected'
  | 'trailing-text'
  | 'invalid-number'
  | 'out-of-range'
  | 'invalid-string'
  | 'invalid-id'
  /** Well formed, but not in this version of the game. */
  | 'unknown-id'
  /** Not one of the few words that may stand here. */
  | 'invalid-choice'
  | 'invalid-coordinates'
  | 'invalid-selector'
  | 'too-many-entities'
  | 'players-only'
  | 'invalid-property'
  | 'invalid-component'
  | 'invalid-nbt'
  | 'invalid-path'
  | 'invalid-json'
  | 'invalid-text'
  | 'invalid-macro'
  | 'too-long'
  | 'too-deep';

/** Not an `Error`: the parser throws these to leave a wrong turn, and a stack trace would make that slow. */
export class ParseError {
  readonly kind: ParseErrorKind;
  readonly message: string;
  /** Where in the parsed text the fault lies, counted from 0. */
  readonly cursor: number;

  constructor(kind: ParseErrorKind, message: string, cursor: number) {
    this.kind = kind;
    this.message = message;
    this.cursor = cursor;
  }
}

export type Parsed<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: ParseError };

/** Runs a reader, and hands back its error in place of throwing it. */
export function attempt<T>(read: () => T): Parsed<T> {
  try {
    return { ok: true, value: read() };
  } catch (error) {
    if (error instanceof ParseError) return { ok: false, error };
    throw error;
  }
}

const LONGEST_QUOTE = 60;

/** The user's text for a message, cut short if it is long. */
export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
