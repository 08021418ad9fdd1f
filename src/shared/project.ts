import type { Box, Pos } from './geometry.ts';

export const OVERWORLD = 'minecraft:overworld';

export interface Dimension {
  /** Such as `minecraft:the_nether`. */
  readonly id: string;
  /** A multiple of 16. */
  readonly minY: number;
  /** One less than a multiple of 16. */
  readonly maxY: number;
}

export const DEFAULT_DIMENSIONS: readonly Dimension[] = [
  { id: OVERWORLD, minY: -64, maxY: 319 },
  { id: 'minecraft:the_nether', minY: 0, maxY: 255 },
  { id: 'minecraft:the_end', minY: 0, maxY: 255 },
];

/** The DataVersion at which the overworld grew below 0. */
const TALL_WORLD = 2834;
const [LOWEST_Y, HIGHEST_Y] = [-2032, 2031];

/** The game's own three, as high as they are in a version. */
export function gameDimensions(dataVersion: number): Dimension[] {
  return DEFAULT_DIMENSIONS.map((each) =>
    dataVersion < TALL_WORLD ? { ...each, minY: 0, maxY: 255 } : each,
  );
}

/** From a dimension type's `min_y` and `height`. Undefined unless the game would take them. */
export function heightWithin(lowest: unknown, height: unknown): Omit<Dimension, 'id'> | undefined {
  const minY = Number(lowest);
  const maxY = minY + Number(height) - 1;
  return minY >= LOWEST_Y && minY < maxY && maxY <= HIGHEST_Y
    ? { minY: minY & ~15, maxY: maxY | 15 }
    : undefined;
}

export function emptyProject(name: string, dataVersion: number): ProjectInfo {
  return { name, dataVersion, dimensions: gameDimensions(dataVersion), spawn: [0, 64, 0] };
}

/** What is settled when a project is made. Only the list of dimensions grows, as packs add theirs. */
export interface ProjectInfo {
  readonly name: string;
  readonly dataVersion: number;
  /** The overworld comes first. Stored records refer to a dimension by its place in this list. */
  readonly dimensions: readonly Dimension[];
  /** Where the camera starts. */
  readonly spawn: Pos;
  readonly source?: ProjectSource;
  /** Where the data pack that it was made from lay, so that an export can refuse to overwrite it. */
  readonly packSource?: string;
}

interface ProjectSource {
  readonly kind: 'world' | 'region' | 'schematic';
  /** Remembered only so that an export can refuse to overwrite it. */
  readonly path: string;
  /** Stands for the imported content in the project's hash. */
  readonly digest: string;
  /** A schematic's extent. */
  readonly box?: Box;
}
