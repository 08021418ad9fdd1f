import { AIR } from '#shared/blocks/states.ts';
import type { Box, ChunkPos } from '#shared/geometry.ts';
import { boundsOfCells } from '#shared/section-bounds.ts';
import { Section } from '#shared/section.ts';

/** A disc of chunks. */
export interface Area {
  readonly dimension: string;
  readonly centre: ChunkPos;
  readonly radius: number;
}

const ALL_AIR = new Section([AIR]);

/** The box around the cells in which two sections differ. */
export function changedCells(before = ALL_AIR, after = ALL_AIR): Box | undefined {
  return boundsOfCells((cell) => before.get(cell) !== after.get(cell));
}
