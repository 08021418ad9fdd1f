import type { Source } from './source.ts';

/** Most lines never fork, so a single branch is not put in a list. */
export type LineBranches = Source | readonly Source[];

export function isList(branches: LineBranches): branches is readonly Source[] {
  return Array.isArray(branches);
}

export function isEmpty(branches: LineBranches): boolean {
  return isList(branches) && branches.length === 0;
}

export function listOf(branches: LineBranches): readonly Source[] {
  return isList(branches) ? branches : [branches];
}
