// What the debugger and the tests draw on a file's lines.
import {
  Facet,
  RangeSet,
  type EditorState,
  type Extension,
  type Range,
  type RangeValue,
} from '@codemirror/state';
import { Decoration, EditorView, gutterLineClass, GutterMarker } from '@codemirror/view';

export interface LineMark {
  readonly line: number;
  /** Classes for the line's number, and for the line. */
  readonly gutter?: string;
  readonly text?: string;
  /** Shown after the line. */
  readonly remark?: string;
}

export const lineMarks = Facet.define<readonly LineMark[], LineMark[]>({ combine: (lists) => lists.flat() });

class GutterClass extends GutterMarker {
  override readonly elementClass: string;

  constructor(name: string) {
    super();
    this.elementClass = name;
  }
}

function rangesOf<Value extends RangeValue>(
  state: EditorState,
  valueOf: (mark: LineMark) => Value | undefined,
): RangeSet<Value> {
  const ranges: Range<Value>[] = [];
  for (const mark of state.facet(lineMarks)) {
    const value = mark.line >= 1 && mark.line <= state.doc.lines && valueOf(mark);
    if (value) ranges.push(value.range(state.doc.line(mark.line).from));
  }
  return RangeSet.of(ranges, true);
}

export const drawingMarks: Extension = [
  gutterLineClass.compute(['doc', lineMarks], (state) =>
    rangesOf(state, ({ gutter }) => (gutter ? new GutterClass(gutter) : undefined)),
  ),
  EditorView.decorations.compute(['doc', lineMarks], (state) =>
    rangesOf(state, ({ text, remark }) =>
      text
        ? Decoration.line({ class: text, attributes: remark ? { 'data-remark': remark } : {} })
        : undefined,
    ),
  ),
];
