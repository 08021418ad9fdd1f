import type { SchematicFormat } from '#shared/api/files.ts';
import type { Clip } from '#shared/clip.ts';
import { UserError } from '#shared/errors.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { counted } from '../faults.ts';
import { MAX_SCHEMATIC_HEIGHT, MAX_SCHEMATIC_WIDTH, MAX_STRUCTURE_BLOCKS } from '../limits.ts';
import { countUnset } from './clip-rows.ts';
import type { Schematic } from './schematic.ts';
import { writeLitematic } from './write-litematic.ts';
import { writeSponge2, writeSponge3 } from './write-sponge.ts';
import { checkStructure, listsAir, writeStructure, writeStructureText } from './write-structure.ts';

interface Writer {
  readonly name: string;
  readonly ticks: boolean;
  readonly biomes: 'cells' | 'columns' | 'none';
  /** It lists cells one by one, and so can leave some unset. */
  readonly sparse: boolean;
  write(schematic: Schematic, reportProgress: ReportProgress): Uint8Array;
}

const STRUCTURE = { name: 'A structure', ticks: false, biomes: 'none', sparse: true } as const;

const WRITERS: Record<SchematicFormat, Writer> = {
  schem: { name: 'A Sponge schematic', ticks: false, biomes: 'cells', sparse: false, write: writeSponge3 },
  schem2: {
    name: 'A Sponge schematic of version 2',
    ticks: false,
    biomes: 'columns',
    sparse: false,
    write: writeSponge2,
  },
  litematic: { name: 'A litematic', ticks: true, biomes: 'none', sparse: false, write: writeLitematic },
  structure: { ...STRUCTURE, write: writeStructure },
  snbt: { ...STRUCTURE, write: writeStructureText },
};

export function writeSchematic(
  schematic: Schematic,
  format: SchematicFormat,
  reportProgress: ReportProgress,
): Uint8Array {
  return WRITERS[format].write(schematic, reportProgress);
}

/** Says what the format has no room for, and refuses a clip that it cannot hold at all. */
export function leftOutOf(clip: Clip, format: SchematicFormat): string[] {
  const { name, ticks, biomes, sparse } = WRITERS[format];
  const [width, height, length] = clip.size;
  if (Math.max(width, length) > MAX_SCHEMATIC_WIDTH || height > MAX_SCHEMATIC_HEIGHT) {
    throw new UserError(
      `A schematic is at most ${MAX_SCHEMATIC_WIDTH} blocks across and ${MAX_SCHEMATIC_HEIGHT} high`,
    );
  }
  if (sparse) checkStructure(clip);

  const kinds = new Set(clip.biomes.values().flatMap(({ palette }) => palette)).size;
  const unset = countUnset(clip);
  return [
    !ticks &&
      clip.ticks.length > 0 &&
      `${name} cannot hold pending ticks, so it leaves out ${counted(clip.ticks.length, 'pending tick')}, and a running clock will stand still. A litematic or a world keeps them.`,
    biomes === 'none' && kinds > 0 && `${name} cannot hold biomes, so they are left out.`,
    biomes === 'columns' &&
      kinds > 1 &&
      `${name} holds one biome for each column, so only those at the top of the box are kept.`,
    !sparse &&
      unset > 0 &&
      `${name} cannot leave cells unset, so it has air in ${counted(unset, 'cell')} that the imported file left unset.`,
    sparse &&
      !listsAir(clip) &&
      `The box has over ${counted(MAX_STRUCTURE_BLOCKS, 'cell')}, so its air is left out, and placing it will not clear the ground.`,
  ].filter((sentence) => sentence !== false);
}
