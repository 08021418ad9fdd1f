import type { Operation } from '#shared/api/operations.ts';

export const SAME_BLOCKS = 'No block changed: the same ones are there already.';

/** Why an edit changed no block. Undefined for those whose result of 0 means something else. */
export function whyNoEffect(operation: Operation): string | undefined {
  switch (operation.kind) {
    case 'fill':
    case 'brush':
    case 'line':
      return operation.mask
        ? `Nothing changed: no block there matches ${operation.mask}, or those that do are as wanted already.`
        : `Nothing changed: it is all ${operation.pattern} already.`;
    case 'paintGround':
      return `Nothing changed: the brush found no ground${operation.mask ? ' that matches the mask and' : ' that'} is not ${operation.pattern} already.`;
    case 'sculpt':
      return `Nothing changed: ${SCULPTING[operation.mode]}.`;
    case 'hollow':
      return 'Nothing changed: nothing there is thicker than the shell.';
    case 'delete':
      return 'There were no blocks in the selection.';
    case 'move':
    case 'stack':
      return SAME_BLOCKS;
    case 'fillBiome':
      return operation.replace
        ? `Nothing changed: there is no ${operation.replace} to replace there.`
        : `Nothing changed: the biome there is ${operation.biome} already.`;
    default:
      return undefined;
  }
}

const SCULPTING = {
  raise: 'the brush found no ground with room above it',
  lower: 'the brush found no ground that is more than one block deep',
  smooth: 'the ground there is smooth already',
  flatten: 'the ground there is level already',
};
