/** Blocks that the game does not draw. */
export const INVISIBLE_BLOCKS: readonly string[] = [
  'minecraft:barrier',
  'minecraft:light',
  'minecraft:structure_void',
];
