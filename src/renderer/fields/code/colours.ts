import type { Extension, Text } from '@codemirror/state';
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import type { Grammar } from '#shared/mcfunction/grammar.ts';
import {
  positionOf,
  sourceLines,
  type FilePosition,
  type FileLine,
} from '#shared/mcfunction/source-lines.ts';
import { spansOf } from './spans.ts';

/** Generated lines may be megabytes long. */
const LONGEST_COLOURED = 20_000;

export function offsetOf(doc: Text, { line, column }: FilePosition): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

/** Colours the commands that are in sight. */
export function commandColours(grammar: Grammar): Extension {
  function decorate({ state: { doc }, viewport }: EditorView, lines: readonly FileLine[]): DecorationSet {
    const [first, last] = [viewport.from, viewport.to].map((offset) => doc.lineAt(offset).number);
    const inSight = lines.filter(({ line, pieces }) => line <= last && line + pieces.length > first);
    const marks = inSight.flatMap((line) =>
      spansOf(line.text.slice(0, LONGEST_COLOURED), grammar).map(({ start, end, colour }) =>
        Decoration.mark({ class: `code-${colour}` }).range(
          offsetOf(doc, positionOf(line, start)),
          offsetOf(doc, positionOf(line, end - 1)) + 1,
        ),
      ),
    );
    return Decoration.set(marks, true);
  }

  const linesOf = (view: EditorView): FileLine[] =>
    sourceLines(view.state.doc.toString(), grammar.dataVersion);
  return ViewPlugin.define(
    (view) => {
      let lines = linesOf(view);
      return {
        decorations: decorate(view, lines),
        update({ docChanged, viewportChanged }: ViewUpdate) {
          if (docChanged) lines = linesOf(view);
          if (docChanged || viewportChanged) this.decorations = decorate(view, lines);
        },
      };
    },
    { decorations: (plugin) => plugin.decorations },
  );
}
