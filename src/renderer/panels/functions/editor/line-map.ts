import { commonEnds } from '../../../fields/code/common-ends.ts';

/** Follows lines, counted from 1, from one version of a text to another. */
export function lineMap(before: string, after: string): (line: number) => number {
  if (before === after) return (line) => line;
  const [old, now] = [before, after].map((text) => text.split(/\r\n?|\n/));
  const [start, end] = commonEnds(old, now);
  return (line) => {
    if (line <= start) return line;
    if (line > old.length - end) return line + now.length - old.length;
    // Among the lines that differ, the nearest with the same text is taken for it.
    const same = now.flatMap((text, index) => (index >= start && text === old[line - 1] ? index + 1 : []));
    return same.sort((a, b) => Math.abs(a - line) - Math.abs(b - line)).at(0) ?? Math.min(line, now.length);
  };
}
