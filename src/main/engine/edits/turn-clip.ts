import type { Turn } from '#shared/api/editing-operations.ts';
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { printState, splitState } from '#shared/blocks/states.ts';
import { Clip, UNSET } from '#shared/clip.ts';
import { mapPos } from '#shared/editing/region.ts';
import { SYMMETRIES, turnWithin } from '#shared/editing/symmetries.ts';
import { add, boxBetween } from '#shared/geometry.ts';
import type { ReportProgress } from '#shared/progress.ts';
import type { World } from '../world/world.ts';
import { biomeInClip, sampleBiomes } from './biomes.ts';
import { clipBox, fillClip, setBoxes } from './clips.ts';
import { movePlacesWithin } from './places.ts';
import { turnState } from './turn-state.ts';
import { turnBlockEntity, turnEntity } from './turn-tags.ts';

export function turnClipBy(clip: Clip, turns: readonly Turn[], { catalog, reportProgress }: World): Clip {
  return turns.reduce((turned, turn) => turnClip(turned, turn, catalog, reportProgress), clip);
}

/** A rotated or flipped copy, with its minimum corner again at 0 0 0. */
export function turnClip(
  clip: Clip,
  turn: Turn,
  catalog: BlockCatalog,
  reportProgress: ReportProgress,
): Clip {
  const symmetry = SYMMETRIES[turn];
  const turned = new Clip(mapPos(symmetry.vector(clip.size), Math.abs), clip.dataVersion);
  const forth = turnWithin(symmetry, clipBox(clip).max);
  const back = turnWithin(SYMMETRIES[symmetry.inverse], clipBox(turned).max);

  const places = clip.states.map((text, place) => {
    if (place === UNSET) return UNSET;
    const { name, properties } = splitState(text);
    return turned.intern(printState(name, turnState(name, properties, symmetry, catalog)));
  });
  const boxes = setBoxes(clip).map(({ min, max }) => boxBetween(forth(min), forth(max)));
  fillClip(turned, boxes, (x, y, z) => places[clip.get(...back([x, y, z]))], reportProgress);
  if (clip.biomes.size > 0) sampleBiomes(turned, (pos) => biomeInClip(clip, back(pos)));

  turned.origin = clip.origin;
  const turnPoint = turnWithin(symmetry, clip.size);
  for (const { pos, nbt } of clip.blockEntities) {
    const followed = movePlacesWithin(clip, nbt, (point) => add(turnPoint(point), clip.origin ?? [0, 0, 0]));
    turned.blockEntities.push({ pos: forth(pos), nbt: turnBlockEntity(followed, symmetry, catalog) });
  }
  for (const entity of clip.entities) turned.entities.push(turnEntity(entity, symmetry, clip.size, catalog));
  for (const tick of clip.ticks) turned.ticks.push({ ...tick, pos: forth(tick.pos) });
  return turned;
}
