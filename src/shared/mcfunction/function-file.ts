import type { Command } from './command.ts';
import { ParseError, type Parsed, type ParseErrorKind } from './errors.ts';
import { FEATURES } from './features.ts';
import type { Grammar } from './grammar.ts';
import { type Macro, parseMacro } from './macro.ts';
import { type FilePosition, positionOf, type FileLine, sourceLines } from './source-lines.ts';

export type ParsedFunctionLine =
  | { readonly kind: 'command'; readonly source: FileLine; readonly command: Command }
  | { readonly kind: 'macro'; readonly source: FileLine; readonly macro: Macro };

interface FunctionError extends FilePosition {
  readonly kind: ParseErrorKind;
  readonly message: string;
  readonly source: FileLine;
}

export interface FunctionFile {
  /** The lines that parse. */
  readonly lines: readonly ParsedFunctionLine[];
  /** With even one, the game does not load the function. */
  readonly errors: readonly FunctionError[];
  /** The names in its macro lines, each once. */
  readonly parameters: readonly string[];
}

/** The game's limit. */
const LONGEST_LINE = 2_000_000;

export function parseFunction(file: string, grammar: Grammar): FunctionFile {
  const lines: ParsedFunctionLine[] = [];
  const errors: FunctionError[] = [];
  for (const source of sourceLines(file, grammar.dataVersion)) {
    if (source.text.startsWith('#') && !source.unfinished) continue;
    const parsed = parseLine(source, grammar);
    if (parsed.ok) lines.push(parsed.value);
    else {
      const { kind, message, cursor } = parsed.error;
      errors.push({ kind, message, source, ...positionOf(source, cursor) });
    }
  }
  const parameters = new Set(lines.flatMap((line) => (line.kind === 'macro' ? line.macro.names : [])));
  return { lines, errors, parameters: [...parameters] };
}

function parseLine(source: FileLine, grammar: Grammar): Parsed<ParsedFunctionLine> {
  const { text } = source;
  if (source.unfinished)
    return failure('incomplete', 'The file ends where this line should continue', text.length);
  if (text.length > LONGEST_LINE)
    return failure('too-long', `A line can have at most ${LONGEST_LINE} characters`, 0);
  if (text.startsWith('//')) return failure('unknown-command', 'A comment starts with "#", not "//"', 0);
  if (text.startsWith('/'))
    return failure('unknown-command', 'In a function, a command has no "/" before it', 0);
  if (text.startsWith('$')) {
    if (grammar.dataVersion < FEATURES.macros)
      return failure('invalid-macro', 'Macros need Minecraft 1.20.2 or later', 0);
    const macro = parseMacro(text);
    return macro.ok ? { ok: true, value: { kind: 'macro', source, macro: macro.value } } : macro;
  }
  const command = grammar.parse(text);
  return command.ok ? { ok: true, value: { kind: 'command', source, command: command.value } } : command;
}

function failure(kind: ParseErrorKind, message: string, cursor: number): Parsed<never> {
  return { ok: false, error: new ParseError(kind, message, cursor) };
}
