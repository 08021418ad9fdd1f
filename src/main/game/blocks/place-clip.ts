// The game's own structure placement.
import { UNSET, type Clip } from '#shared/clip.ts';
import { DOWN, EAST, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import { add, type Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { UPDATE_ALL, UPDATE_SHAPES, UPDATE_NONE } from '../../engine/ticking/flags.ts';
import type { Level } from '../../engine/world/level.ts';
import { reshapedOn, shapedByNeighbours } from './shapes.ts';

export type PlacementMode = 'paste' | 'paste-known-shape';

interface Entry {
  readonly pos: Pos;
  readonly block: Block;
  readonly nbt: Compound | undefined;
}

/** For each sweep of the surface: its outer, middle and inner axis, and the sides that face along the inner one. */
const SWEEPS = [
  { axes: [0, 1, 2], back: NORTH, front: SOUTH },
  { axes: [2, 0, 1], back: DOWN, front: UP },
  { axes: [1, 2, 0], back: WEST, front: EAST },
] as const;

/**
 * Writes a clip's blocks and block entities one at a time, with every update that the game would send.
 * Its entities, biomes and pending ticks are the caller's to place. Returns how many blocks changed.
 */
export function placeClip(level: Level, clip: Clip, at: Pos, mode: PlacementMode): number {
  const entries = inPlacingOrder(level, clip, at);
  let changed = 0;
  entries.forEach(({ pos, block, nbt }, done) => {
    level.beginEdit(pos[0] >> 4, pos[2] >> 4);
    const written = level.set(...pos, block.id, UPDATE_ALL);
    const loaded =
      level.at(...pos).block.type === block.type &&
      (nbt || !written) &&
      level.setData(...pos, nbt, UPDATE_NONE);
    if (written || loaded) changed++;
    level.world.reportProgress(done, 2 * entries.length);
  });

  if (mode === 'paste') reshapeSurface(level, clip, at, entries);
  entries.forEach(({ pos, nbt }, done) => {
    level.refs.trim();
    const ref = level.at(...pos);
    if (mode === 'paste') {
      ref.set(shapedByNeighbours(ref, ref.block), UPDATE_NONE);
      ref.notify(ref.block);
    }
    if (nbt) ref.notifyComparators();
    level.world.reportProgress(entries.length + done, 2 * entries.length);
  });
  return changed;
}

/** Full cubes, then the other plain blocks, then those with data; each group by y, then x, then z. */
function inPlacingOrder(level: Level, clip: Clip, at: Pos): Entry[] {
  const { states, mechanics } = level.world;
  const blocks = clip.states.map((text) => mechanics.behaviours.block(states.internText(text || 'air')));
  const data = new Map(clip.blockEntities.map(({ pos, nbt }) => [String(pos), nbt]));
  const groups: Entry[][] = [[], [], []];
  const [width, height, length] = clip.size;
  for (let y = Math.max(0, level.minY - at[1]); y < Math.min(height, level.maxY - at[1] + 1); y++) {
    for (let x = 0; x < width; x++) {
      for (let z = 0; z < length; z++) {
        const state = clip.get(x, y, z);
        if (state === UNSET) continue;
        const block = blocks[state];
        const nbt = data.size > 0 ? data.get(`${x},${y},${z}`) : undefined;
        const plainCube = block.material.fullCube && !block.shortName.endsWith('shulker_box');
        groups[nbt ? 2 : plainCube ? 0 : 1].push({ pos: add(at, [x, y, z]), block, nbt });
      }
    }
  }
  return groups.flat();
}

/** Each face between a position that the clip lists and one that it does not gets a shape update, both ways. */
function reshapeSurface(level: Level, clip: Clip, at: Pos, entries: readonly Entry[]): void {
  const isListed = (pos: Pos, axis: number, step: number): boolean => {
    const [x, y, z] = pos.map((value, each) => value - at[each] + (each === axis ? step : 0));
    const along = [x, y, z][axis];
    return along >= 0 && along < clip.size[axis] && clip.get(x, y, z) !== UNSET;
  };
  for (const { axes, back, front } of SWEEPS) {
    const [outer, middle, inner] = axes;
    const exposed = entries
      .map(({ pos }) => pos)
      .filter((pos) => !isListed(pos, inner, -1) || !isListed(pos, inner, 1))
      .sort((a, b) => a[outer] - b[outer] || a[middle] - b[middle] || a[inner] - b[inner]);
    for (const pos of exposed) {
      level.refs.trim();
      if (!isListed(pos, inner, -1)) reshapeFace(level.at(...pos), back);
      if (!isListed(pos, inner, 1)) reshapeFace(level.at(...pos), front);
    }
  }
}

function reshapeFace(ref: BlockRef, side: Direction): void {
  const across = ref.side(side);
  const block = reshapedOn(ref, side, across.block);
  ref.set(block, UPDATE_SHAPES);
  across.set(reshapedOn(across, opposite(side), block), UPDATE_SHAPES);
}
