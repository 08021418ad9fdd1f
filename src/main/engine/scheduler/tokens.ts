// A schedule's token, such as `s#12`, is its id with a mark that no name may have.
// The bare id still stands in for it, unless a schedule has ever been given that as a name.
import type { TableSpec } from '../world/table.ts';
import { tokenOf, type AllocatedId } from '../world/token.ts';

const MARK = '#';

export const MARKED_TOKEN = /^[st]#\d+(\.\d+)?$/;
export const BARE_TOKEN = /^[st]\d+(\.\d+)?$/;

export function markedToken(id: AllocatedId): string {
  return tokenOf(id, MARK);
}

export function isMarked(token: string): boolean {
  return token[1] === MARK;
}

export function bareToken(token: string): string {
  return isMarked(token) ? token[0] + token.slice(2) : token;
}

/** The names ever given that look like bare tokens. Like tokens, they stay out of the hash. */
export const CLAIMED_NAMES: TableSpec<string> = {
  name: 'claimedNames',
  key: (name) => name,
  write: (writer, name) => writer.text(name),
  read: (reader) => reader.text(),
  digest() {},
};
