/** Names something that an input or a tick made, by what made it and how many it had named before. */
export interface AllocatedId {
  /** An input's serial, or a tick with a minus sign. */
  readonly creator: number;
  readonly count: number;
}

const [ZERO, DOT] = [48, 46];

/** Tokens come in runs from one creator, which share all but their count. */
let last = { creator: 0, mark: '', stem: 't0.' };

/** Such as `s12`, `s12.1` or `t400.0`. A mark goes after the letter. */
export function tokenOf({ creator, count }: AllocatedId, mark = ''): string {
  if (creator > 0 && count === 0) return `s${mark}${creator}`;
  if (creator !== last.creator || mark !== last.mark)
    last = { creator, mark, stem: `${creator > 0 ? 's' : 't'}${mark}${Math.abs(creator)}.` };
  return last.stem + count;
}

/** Reads any text as if it were a token, so compare the token of what it leads to. */
export function parseToken(token: string, firstDigit: number): AllocatedId {
  let creator = 0;
  let count = 0;
  let at = firstDigit;
  for (; at < token.length && token.charCodeAt(at) !== DOT; at++)
    creator = creator * 10 + token.charCodeAt(at) - ZERO;
  for (at++; at < token.length; at++) count = count * 10 + token.charCodeAt(at) - ZERO;
  return { creator: token[0] === 't' ? -creator : creator, count };
}
