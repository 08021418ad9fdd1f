// A test of the PackTest mod: directives in comments, and then lines that each run as a function of their own.
import type { Command } from '#shared/mcfunction/command.ts';
import { parseFunction } from '#shared/mcfunction/function-file.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import { Failure } from '../runtime/outcome.ts';

export interface TestFile {
  readonly id: string;
  /** By name. One that is given no value is `true`. */
  readonly directives: ReadonlyMap<string, string>;
  readonly timeout: number;
  readonly lines: readonly { readonly command: Command; readonly where: SourceLine }[];
}

const DEFAULT_TIMEOUT = 100;

export function readTest(id: string, text: string, version: number): TestFile | Failure {
  const file = parseFunction(text, grammarFor(version, { packTest: true }));
  const [error] = file.errors;
  if (error) return new Failure(`Line ${error.line}, column ${error.column}: ${error.message}`);
  const lines = [];
  for (const each of file.lines) {
    const { line, pieces } = each.source;
    if (each.kind === 'macro' || pieces.length > 1)
      return new Failure(`Line ${line}: a test takes no macros, and no continued lines`);
    lines.push({ command: each.command, where: { function: id, line } });
  }
  const directives = directivesOf(text);
  const timeout = Number(directives.get('timeout') ?? DEFAULT_TIMEOUT);
  if (!Number.isInteger(timeout) || timeout < 1)
    return new Failure('@timeout must be a whole number of ticks');
  return { id, directives, timeout, lines };
}

/** They count only in the comments that open the file. */
export function directivesOf(text: string): Map<string, string> {
  const directives = new Map<string, string>();
  for (const line of text.split(/\r\n?|\n/)) {
    if (!line.trim().startsWith('#')) break;
    const [, name, value] = /^#\s*@(\w+)\s*(.*)$/.exec(line.trim()) ?? [];
    if (name) directives.set(name, value || 'true');
  }
  return directives;
}
