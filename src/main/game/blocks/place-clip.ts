// The game's own structure placement.
import { UNSET, type Clip } from '#shared/clip.ts';
import { DOWN, EAST, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import { add, type Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { SKIP_SIDE_EFFECTS, UPDATE_ALL, UPDATE_SHAPES, UPDATE_NONE } from '../../engine/ticking/flags.ts';
import type { Level } from '../../engine/world/level.ts';
import type { World } from '../../engine/world/world.ts';
import { reshapedOn, shapedByNeighbours } from './shapes.ts';

/** How blocks are written in each mode, and whether they are then fitted to what is around them. */
const MODES = {
  paste: { flags: UPDATE_ALL, reshapes: true },
  'paste-known-shape': { flags: UPDATE_ALL, reshapes: false },
  command: { flags: UPDATE_SHAPES, reshapes: true },
  strict: { flags: SKIP_SIDE_EFFECTS, reshapes: false },
};

type PlacementMode = keyof typeof MODES;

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
 * Its entities, biomes and pending ticks are the caller's to place. `order` lists the positions in the clip that are
 * written. Returns how many blocks changed.
 */
export function placeClip(
  level: Level,
  clip: Clip,
  at: Pos,
  mode: PlacementMode,
  order: readonly Pos[] = placingOrder(level.world, clip),
): number {
  const { flags, reshapes } = MODES[mode];
  const entryAt = entriesOf(level.world, clip);
  const entries = order
    .map((pos) => ({ ...entryAt(pos), pos: add(at, pos) }))
    .filter(({ pos: [, y] }) => y >= level.minY && y <= level.maxY);
  let changed = 0;
  entries.forEach(({ pos, block, nbt }, done) => {
    level.beginEdit(pos[0] >> 4, pos[2] >> 4);
    const written = level.set(...pos, block.id, flags);
    const loaded =
      level.at(...pos).block.type === block.type &&
      (nbt || !written) &&
      level.setData(...pos, nbt, UPDATE_NONE);
    if (written || loaded) changed++;
    level.world.reportProgress(done, 2 * entries.length);
  });

  if (reshapes) reshapeSurface(level, clip, at, order, entries);
  entries.forEach(({ pos, nbt }, done) => {
    level.refs.trim();
    const ref = level.at(...pos);
    if (reshapes) {
      ref.set(shapedByNeighbours(ref, ref.block), UPDATE_NONE);
      ref.notify(ref.block);
    }
    if (nbt) ref.notifyComparators();
    level.world.reportProgress(entries.length + done, 2 * entries.length);
  });
  return changed;
}

function entriesOf({ states, mechanics }: World, clip: Clip): (pos: Pos) => Entry {
  const blocks = clip.states.map((text) => mechanics.behaviours.block(states.internText(text || 'air')));
  const data = new Map(clip.blockEntities.map(({ pos, nbt }) => [String(pos), nbt]));
  return (pos) => ({
    pos,
    block: blocks[clip.get(...pos)],
    nbt: data.size > 0 ? data.get(String(pos)) : undefined,
  });
}

/** Full cubes, then the other plain blocks, then those with data; each group by y, then x, then z. */
export function placingOrder(world: World, clip: Clip): Pos[] {
  const entryAt = entriesOf(world, clip);
  const groups: Pos[][] = [[], [], []];
  const [width, height, length] = clip.size;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let z = 0; z < length; z++) {
        if (clip.get(x, y, z) === UNSET) continue;
        const { pos, block, nbt } = entryAt([x, y, z]);
        const plainCube = block.material.fullCube && !block.shortName.endsWith('shulker_box');
        groups[nbt ? 2 : plainCube ? 0 : 1].push(pos);
      }
    }
  }
  return groups.flat();
}

/** Each face between a position that the clip lists and one that it does not gets a shape update, both ways. */
function reshapeSurface(
  level: Level,
  clip: Clip,
  at: Pos,
  order: readonly Pos[],
  entries: readonly Entry[],
): void {
  const [, height, length] = clip.size;
  const listed = new Set(order.map(([x, y, z]) => (x * height + y) * length + z));
  const isListed = (pos: Pos, axis: number, step: number): boolean => {
    const [x, y, z] = pos.map((value, each) => value - at[each] + (each === axis ? step : 0));
    const along = [x, y, z][axis];
    return along >= 0 && along < clip.size[axis] && listed.has((x * height + y) * length + z);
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
