// Colours, completion and errors for each kind of file.
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { json, jsonParseLinter } from '@codemirror/lang-json';
import { syntaxHighlighting } from '@codemirror/language';
import type { Diagnostic } from '@codemirror/lint';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Completion } from '#shared/api/core.ts';
import type { FunctionProblem } from '#shared/api/functions.ts';
import { parseFunction } from '#shared/mcfunction/function-file.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { sourceLines } from '#shared/mcfunction/source-lines.ts';
import { adviceFor } from '../../../client/advice.ts';
import type { Editor } from '../../../client/editor.svelte.ts';
import { commandColours, offsetOf } from '../../../fields/code/colours.ts';
import type { CodeFile } from '../code-file.ts';

export interface Language {
  readonly extension: Extension;
  check(view: EditorView): Diagnostic[] | Promise<Diagnostic[]>;
}

type Complete = (line: string, cursor: number) => Promise<readonly Completion[]>;
type Problem = Omit<FunctionProblem, 'unsupported'> & { readonly unsupported?: boolean };

export function languageOf(editor: Editor, { pack, path }: CodeFile): Language {
  if (pack === undefined) return ownFunction(editor);
  if (path.endsWith('.mcfunction')) return packFunction(editor);
  if (!/\.(json|mcmeta)$/.test(path)) return { extension: [], check: () => [] };
  return { extension: [json(), syntaxHighlighting(classHighlighter)], check: jsonParseLinter() };
}

function packFunction(editor: Editor): Language {
  const grammar = grammarFor(editor.project.dataVersion, { packTest: true });
  return {
    extension: commands(
      editor,
      async (line, cursor) => (await editor.ask('code.complete', { line, cursor })) ?? [],
    ),
    check: ({ state: { doc } }) => diagnosticsOf(doc, parseFunction(doc.toString(), grammar).errors),
  };
}

/** A function that is kept in the project, whose lines are console commands. */
function ownFunction(editor: Editor): Language {
  return {
    extension: commands(
      editor,
      async (line, cursor) => (await adviceFor(editor, line, cursor, false)).completions,
    ),
    check: async ({ state: { doc } }) =>
      diagnosticsOf(doc, (await editor.ask('functions.check', { source: doc.toString() })) ?? []),
  };
}

function commands({ project: { dataVersion } }: Editor, complete: Complete): Extension {
  return [
    commandColours(grammarFor(dataVersion, { packTest: true })),
    EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
    autocompletion({
      icons: false,
      // Enter begins a new line unless an arrow has chosen, as at the console.
      selectOnOpen: false,
      // With nothing chosen at first, a quick Tab cannot take an option by accident, and need not be ignored.
      interactionDelay: 0,
      override: [(context) => completionsAt(context, dataVersion, complete)],
    }),
  ];
}

async function completionsAt(
  context: CompletionContext,
  version: number,
  complete: Complete,
): Promise<CompletionResult | null> {
  // Typing must abandon this query. If it came back empty, CodeMirror would not ask about what was typed meanwhile.
  context.addEventListener('abort', () => {}, { onDocChange: true });
  const { state, pos, explicit } = context;
  const row = state.doc.lineAt(pos);
  let first = row.number;
  while (
    first > 1 &&
    state.doc
      .line(first - 1)
      .text.trimEnd()
      .endsWith('\\')
  )
    first--;
  // The added full stop keeps a space before the cursor from being trimmed.
  const joined = sourceLines(`${state.sliceDoc(state.doc.line(first).from, pos)}.`, version).at(-1);
  const line = joined?.text.slice(0, -1).replace(/^\$/, '') ?? '';
  if (line.startsWith('#') || (line === '' && !explicit)) return null;

  const offered = (await complete(line, line.length)).filter(({ start, text }) => text !== line.slice(start));
  if (offered.length === 0) return null;
  const start = Math.min(...offered.map((each) => each.start));
  const options = offered.map(({ text, start: own, tooltip }) => ({
    label: text,
    detail: tooltip,
    apply: line.slice(start, own) + text,
  }));
  return { from: Math.max(row.from, pos - line.length + start), options, filter: false };
}

function diagnosticsOf(doc: Text, problems: readonly Problem[]): Diagnostic[] {
  return problems.map(({ unsupported, message, ...position }) => {
    const at = offsetOf(doc, position);
    const { from, to } = doc.lineAt(at);
    return {
      from: Math.max(from, Math.min(at, to - 1)),
      to,
      message,
      severity: unsupported ? 'warning' : 'error',
    };
  });
}
