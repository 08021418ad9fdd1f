import type { BlockRef } from '../../engine/ticking/block-ref.ts';

/** The bucket of a position in a Java hash set of 16. The game iterates such sets, so machines depend on where they stand. */
function bucketOf({ x, y, z }: BlockRef): number {
  const hash = (x + 31 * y + 961 * z) | 0;
  return (hash ^ (hash >>> 16)) & 15;
}

/** Sorts in place, as a Java hash set would give the positions back. */
export function inHashOrder(refs: BlockRef[]): BlockRef[] {
  // An insertion sort: the lists are tiny, and this is among the hottest loops.
  for (let next = 1; next < refs.length; next++) {
    const ref = refs[next];
    const bucket = bucketOf(ref);
    let at = next;
    for (; at > 0 && bucketOf(refs[at - 1]) > bucket; at--) refs[at] = refs[at - 1];
    refs[at] = ref;
  }
  return refs;
}
