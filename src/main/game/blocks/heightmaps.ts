import type { Block } from '../../engine/ticking/block.ts';
import type { Level } from '../../engine/world/level.ts';

const blocksMotion = (block: Block): boolean => block.material.solid || block.fluid !== undefined;

/** What each heightmap takes for the ground. */
const HEIGHTMAPS = {
  world_surface: (block: Block) => !block.isAir,
  ocean_floor: (block: Block) => block.material.solid,
  motion_blocking: blocksMotion,
  motion_blocking_no_leaves: (block: Block) => blocksMotion(block) && !block.name.endsWith('_leaves'),
};

/** The y just above the ground, or the bottom of the world where there is none. */
export function heightAt(level: Level, heightmap: keyof typeof HEIGHTMAPS, x: number, z: number): number {
  const { behaviours } = level.world.mechanics;
  let y = level.maxY;
  while (y >= level.minY && !HEIGHTMAPS[heightmap](behaviours.block(level.get(x, y, z)))) y--;
  return y + 1;
}
