// Moves the top of one column of ground, with its soil and whatever stands on it.
import { EMPTY, type BlockWithData } from '../paint.ts';
import type { GroundColumn } from './footprint.ts';
import type { Ground } from './ground.ts';

/** Layers that sink with the surface, so that a hollow is lined with soil and not with rock. */
const SOIL_DEPTH = 3;
/** What lies under a surface that the game would not leave buried. */
const SUBSOILS: readonly (readonly [RegExp, string])[] = [
  [/:(grass_block|podzol|mycelium|dirt_path|grass_path|farmland)$/, 'minecraft:dirt'],
  [/_nylium$/, 'minecraft:netherrack'],
];

/** The new blocks, by y. It stops under a ceiling and over a cave, and so never cuts through to either. */
export function reshaped(
  ground: Ground,
  { x, z, height }: GroundColumn,
  wanted: number,
): Map<number, BlockWithData> {
  const { level } = ground;
  const roleAt = (y: number) => ground.roleAt(x, y, z);
  const blockAt = (y: number) => ground.blockAt(x, y, z);
  const copyOf = (y: number): BlockWithData => ({ state: blockAt(y).id, nbt: level.data(x, y, z) });

  let covered = 0;
  while (roleAt(height + covered + 1) === 'cover') covered++;
  const hasRoom = (y: number): boolean => y <= level.maxY && /open|trunk|crown/.test(roleAt(y));
  let top = height;
  while (top < wanted && hasRoom(top + covered + 1)) top++;
  while (top > wanted && roleAt(top - 1) === 'ground') top--;

  const blocks = new Map<number, BlockWithData>();
  if (top === height) return blocks;
  // A trunk grows down to the new ground, and water follows it down.
  const { fluid } = blockAt(height + 1);
  const filler = fluid ? { state: level.world.parseState(fluid.source) } : EMPTY;
  for (let y = top + 1; y <= height + covered; y++)
    blocks.set(y, roleAt(height + 1) === 'trunk' ? copyOf(height + 1) : filler);

  if (top > height) {
    const named = SUBSOILS.find(([names]) => names.test(blockAt(height).name))?.[1];
    const subsoil = named
      ? { state: level.world.parseState(named) }
      : copyOf(roleAt(height - 1) === 'ground' ? height - 1 : height);
    for (let y = height; y < top; y++) blocks.set(y, subsoil);
  } else {
    for (let depth = 1; depth < SOIL_DEPTH && roleAt(top - depth) === 'ground'; depth++)
      blocks.set(top - depth, copyOf(height - depth));
  }
  blocks.set(top, copyOf(height));

  for (let up = 1; up <= covered; up++) {
    // Kelp and seagrass end where the water does.
    const block = blockAt(height + up);
    if (top > height && block.fluid && !block.has('waterlogged') && !blockAt(top + up).fluid) break;
    blocks.set(top + up, copyOf(height + up));
  }
  return blocks;
}
