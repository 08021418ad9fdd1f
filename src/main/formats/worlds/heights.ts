// How high each dimension is, by the game's defaults and by a world's own settings and data packs.
import { withNamespace } from '#shared/blocks/states.ts';
import { getCompound, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';
import { gameDimensions, heightWithin, type Dimension } from '#shared/project.ts';
import { PART_BYTES, type SourceFiles } from '../../store/source-files.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { parseNbtFile } from '../nbt/nbt-file.ts';
import { decodeText } from '../text.ts';
import { listZipInMemory } from '../zip.ts';

const DEFINITION = /(?:^|\/)data\/([^/]+)\/(dimension_type|dimension)\/(.+)\.json$/;
const MAX_DEFINITION_BYTES = 2 ** 20;
export const SETTINGS_FILE = 'data/minecraft/world_gen_settings.dat';

export function grownToHold(dimension: Dimension, lowY: number, highY: number): Dimension {
  return {
    id: dimension.id,
    minY: Math.min(dimension.minY, lowY & ~15),
    maxY: Math.max(dimension.maxY, highY | 15),
  };
}

export function generationSettingsOf(files: SourceFiles, level: Compound | undefined): Compound | undefined {
  return (
    getCompound(level, 'WorldGenSettings') ??
    tolerantly(() => getCompound(parseNbtFile(files.read(SETTINGS_FILE, 0, MAX_FILE_BYTES)).root, 'data'))
  );
}

/** Returns the height of any dimension of a world, as its settings give it. */
export function declaredHeights(
  files: SourceFiles,
  level: Compound | undefined,
  dataVersion: number,
): (id: string) => Dimension {
  const definitions = readDefinitions(files);
  const settings = generationSettingsOf(files, level);
  const builtIn = gameDimensions(dataVersion);
  return (id) => {
    const stored = getCompound(getCompound(settings, 'dimensions'), id);
    const inline = getCompound(stored, 'type');
    const named = definitions.get(`dimension ${id}`)?.type ?? getString(stored, 'type') ?? id;
    const typeId = withNamespace(typeof named === 'string' ? named : id);
    const type =
      typeof named === 'object' ? (named as Definition) : definitions.get(`dimension_type ${typeId}`);
    const height = heightWithin(
      type?.min_y ?? getNumber(inline, 'min_y'),
      type?.height ?? getNumber(inline, 'height'),
    );
    return { ...(builtIn.find((known) => known.id === typeId) ?? builtIn[0]), ...height, id };
  };
}

type Definition = Readonly<Record<string, unknown>> | null | undefined;

/** By kind and id, such as `dimension_type minecraft:overworld`. */
function readDefinitions(files: SourceFiles): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  const add = (path: string, bytes: Uint8Array): void => {
    const [, namespace, kind, name] = DEFINITION.exec(path) ?? [];
    definitions.set(
      `${kind} ${namespace}:${name}`,
      tolerantly(() => JSON.parse(decodeText(bytes))),
    );
  };
  for (const path of files.paths().filter((each) => each.startsWith('datapacks/'))) {
    if (DEFINITION.test(path)) add(path, files.read(path, 0, MAX_DEFINITION_BYTES));
    if (!/^datapacks\/[^/]+\.zip$/i.test(path) || files.partCount(path) * PART_BYTES > MAX_FILE_BYTES)
      continue;
    let room = MAX_FILE_BYTES;
    const zip = files.read(path);
    tolerantly(() => {
      for (const { name, size, read } of listZipInMemory(zip, { verify: false }))
        if (DEFINITION.test(name) && (room -= size) > 0) add(name, read());
    });
  }
  return definitions;
}

/** The game skips a pack that it cannot read, and the chunks themselves still show how high the world is. */
function tolerantly<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
