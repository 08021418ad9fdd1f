/** How many items two texts or lists have in common at the start, and how many more at the end. */
export function commonEnds(a: ArrayLike<string>, b: ArrayLike<string>): [start: number, end: number] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}
