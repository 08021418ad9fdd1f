/** Names something that an input or a tick made, by what made it and how many it had named before. */
export interface AllocatedId {
  /** An input's serial, or a tick with a minus sign. */
  readonly creator: number;
  readonly count: number;
}

const [ZERO, DOT] = [48, 46];

/** Such as `s12`, `s12.1` or `t400.0`. A mark goes after the letter. */
export function tokenOf({ creator, count }: AllocatedId, mark = ''): string {
  if (creator <= 0) return `t${mark}${-creator}.${count}`;
  return count === 0 ? `s${mark}${creator}` : `s${mark}${creator}.${count}`;
}

/** Reads any text as if it were a token, so compare the token of what it leads to. */
export function parseToken(token: string, firstDigit: number): AllocatedId {
  let [creator, count, at] = [0, 0, firstDigit];
  for (; at < token.length && token.charCodeAt(at) !== DOT; at++)
    creator = creator * 10 + token.charCodeAt(at) - ZERO;
  for (at++; at < token.length; at++) count = count * 10 + token.charCodeAt(at) - ZERO;
  return { creator: token[0] === 't' ? -creator : creator, count };
}
