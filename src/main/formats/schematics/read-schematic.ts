import type { Clip } from '#shared/clip.ts';
import { UserError } from '#shared/errors.ts';
import { getCompound, type Compound } from '#shared/nbt/tag.ts';
import { someOf, withContext } from '../faults.ts';
import { parseNbtFile, readWholeFile } from '../nbt/nbt-file.ts';
import { isLitematic, readLitematic } from './read-litematic.ts';
import { isMcEdit, readMcEdit } from './read-mcedit.ts';
import { isSponge, readSponge } from './read-sponge.ts';
import { isStructure, readStructure } from './read-structure.ts';
import type { Schematic } from './schematic.ts';

const READERS = [
  { recognises: isLitematic, read: readLitematic },
  { recognises: isMcEdit, read: readMcEdit },
  { recognises: isSponge, read: readSponge },
  { recognises: isStructure, read: readStructure },
];

/** Reads a schematic of any format, going by its content and not by its name. */
export function readSchematic(path: string): Clip {
  return withContext(`Cannot read ${path}`, () => schematicOf(parseNbtFile(readWholeFile(path)).root).clip);
}

export function schematicOf(file: Compound): Schematic {
  const root = getCompound(file, 'Schematic') ?? file;
  const reader = READERS.find(({ recognises }) => recognises(root));
  if (reader) return reader.read(root);
  throw new UserError(`it is NBT, but not a schematic (its tags are: ${someOf(root.keys()) || 'none'})`);
}
