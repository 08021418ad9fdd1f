const MAX_SLIPS = 2;

/** The known word that a mistyped one was likeliest meant as, if any is near. */
export function closest(typed: string, known: readonly string[]): string | undefined {
  return known
    .filter((word) => Math.abs(word.length - typed.length) <= MAX_SLIPS)
    .map((word) => ({ word, slips: editDistance(typed.toLowerCase(), word.toLowerCase()) }))
    .filter(({ slips }) => slips <= MAX_SLIPS)
    .sort((a, b) => a.slips - b.slips)
    .at(0)?.word;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const letter of from) {
    const next = [row[0] + 1];
    for (let at = 0; at < to.length; at++)
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + Number(letter !== to[at])));
    row = next;
  }
  return row[to.length];
}
