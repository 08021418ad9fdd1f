import { FEATURES } from './features.ts';

/** A place in a file. Both count from 1. */
export interface FilePosition {
  readonly line: number;
  readonly column: number;
}

/** A trimmed line, with those that continue it joined on. */
export interface FileLine {
  readonly text: string;
  /** The number of its first line in the file. */
  readonly line: number;
  /** Where each of the file's lines starts, in `text` and in the file. */
  readonly pieces: readonly (FilePosition & { readonly offset: number })[];
  /** Whether the file ends where the line should continue. */
  readonly unfinished: boolean;
}

/** Every line that is not blank, comments included. */
export function sourceLines(file: string, dataVersion: number): FileLine[] {
  const rows = file.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  if (rows.at(-1) === '') rows.pop();
  const continues = dataVersion >= FEATURES.lineContinuations;
  const lines: FileLine[] = [];
  for (let index = 0; index < rows.length;) {
    const pieces = [];
    let text = '';
    let unfinished: boolean;
    do {
      const row = rows[index++];
      // The game trims control characters and spaces, and no other white space.
      let [start, end] = [0, row.length];
      while (start < end && row[start] <= ' ') start++;
      while (start < end && row[end - 1] <= ' ') end--;
      unfinished = continues && start < end && row[end - 1] === '\\';
      pieces.push({ offset: text.length, line: index, column: start + 1 });
      text += row.slice(start, unfinished ? end - 1 : end);
    } while (unfinished && index < rows.length);
    if (text || unfinished) lines.push({ text, line: pieces[0].line, pieces, unfinished });
  }
  return lines;
}

/** Where an offset in a line's text lies in the file. */
export function positionOf({ pieces }: FileLine, cursor: number): FilePosition {
  const { line, column, offset } = pieces.findLast((piece) => piece.offset <= cursor) ?? pieces[0];
  return { line, column: column + cursor - offset };
}
