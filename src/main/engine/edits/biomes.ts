import { biomeCell, type SectionBiomes } from '#shared/chunk.ts';
import type { Clip } from '#shared/clip.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';
import { sectionAt } from './clips.ts';

const CELLS = 64;
/** For the part of a section that lay over land that has no biomes. */
const FALLBACK = 'minecraft:plains';

export function biomeIn(biomes: SectionBiomes | undefined, pos: Pos): string | undefined {
  return biomes?.palette[biomes.cells[biomeCell(...pos)]];
}

export function biomeInClip(clip: Clip, pos: Pos): string | undefined {
  return biomeIn(clip.biomes.get(clip.sectionIndex(pos[0] >> 4, pos[1] >> 4, pos[2] >> 4)), pos);
}

/** Gives each of a clip's sections the biomes found at the corners of its cells. */
export function sampleBiomes(clip: Clip, biomeAt: (pos: Pos) => string | undefined): void {
  for (const index of clip.sections.keys()) {
    const section = sectionAt(clip, index);
    const names = Array.from({ length: CELLS }, (_, cell) => {
      const within: Pos = [cell & 3, cell >> 4, (cell >> 2) & 3];
      return biomeAt(
        mapPos(section, (at, axis) => Math.min(at * 16 + within[axis] * 4, clip.size[axis] - 1)),
      );
    });
    if (names.every((name) => name === undefined)) continue;
    const palette = [...new Set(names.map((name) => name ?? FALLBACK))];
    clip.biomes.set(index, {
      palette,
      cells: Uint8Array.from(names, (name) => palette.indexOf(name ?? FALLBACK)),
    });
  }
}
