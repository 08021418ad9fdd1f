import type { BlockStates } from '#shared/blocks/states.ts';
import type { ChunkSource } from '../engine/ports.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { inWorldVersion } from './conversion/convert-chunk.ts';
import { readChunkFacts } from './worlds/chunk-facts.ts';
import { landGenerators } from './worlds/generators.ts';
import { importedChunks, readImportedChunk } from './worlds/imported-world.ts';
import { WorldLayout } from './worlds/layout.ts';

/** A wrecked region would otherwise bury the user in notices. */
const MAX_WARNINGS = 50;

/** Decodes a project's imported chunks as they are needed, and warns once of each that is damaged. */
export function openSource(
  file: ProjectFile,
  states: BlockStates,
  warn: (text: string) => void,
): ChunkSource {
  const { dimensions, dataVersion, source } = file.readInfo();
  const layout = new WorldLayout(file.source, file.source.paths(), dataVersion);
  const warned = new Set<string>();
  let generates: ((dimension: string) => boolean) | undefined;
  return {
    generatesLand: (dimension) =>
      dimension < dimensions.length &&
      source?.kind === 'world' &&
      (generates ??= landGenerators(file.source))(dimensions[dimension].id),
    facts: (dimension, cx, cz) =>
      dimension < dimensions.length && source?.kind !== 'schematic'
        ? readChunkFacts(layout, dimensions[dimension].id, [cx, cz])
        : undefined,
    read(dimension, cx, cz) {
      // A dimension that a pack has added since is empty.
      if (dimension >= dimensions.length) return undefined;
      const chunk = readImportedChunk(layout, dimensions[dimension].id, [cx, cz], states);
      for (const fault of chunk?.faults ?? []) {
        if (warned.has(fault) || warned.size === MAX_WARNINGS) continue;
        warned.add(fault);
        warn(`${fault} It is read-only, and is exported as it came.`);
      }
      return chunk && inWorldVersion(chunk, dataVersion, states);
    },
    list: (dimension) =>
      dimension < dimensions.length ? [...importedChunks(layout, dimensions[dimension].id)] : [],
  };
}
