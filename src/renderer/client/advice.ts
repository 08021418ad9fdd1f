import type { CommandAdvice } from '#shared/api/core.ts';
import { advise } from '#shared/commands/advice.ts';
import type { Editor } from './editor.svelte.ts';
import { windowLine } from './typed-lines.ts';

const NONE: CommandAdvice = { completions: [], usage: [], error: null };

/** Help with a line of command, from the project's commands and, if they count, from the window's own. */
export async function adviceFor(
  editor: Editor,
  line: string,
  cursor: number,
  inWindow: boolean,
): Promise<CommandAdvice> {
  if (line.trim() === '') return NONE;
  const meant = inWindow ? windowLine(editor.commands, line) : undefined;
  const [project, own] = await Promise.all([
    editor.client.request('console.advise', { line, cursor }).catch(() => NONE),
    inWindow ? advise(editor.commands, line, cursor, editor, () => meant ?? line) : NONE,
  ]);
  return {
    completions: [...project.completions, ...own.completions],
    usage: [...project.usage, ...own.usage],
    error: (meant === undefined ? project : own).error,
  };
}
