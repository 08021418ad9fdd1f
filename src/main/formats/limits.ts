// What a file may ask of memory. Each is far above the largest real file that the tests read.
const MIB = 2 ** 20;

/** A schematic, a `level.dat` or an entry of a zip, once inflated. */
export const MAX_FILE_BYTES = 256 * MIB;
/** One chunk, once inflated. */
export const MAX_CHUNK_BYTES = 128 * MIB;
/** A schematic in text form, which takes far more memory to read than its size. */
export const MAX_TEXT_BYTES = 128 * MIB;
/** The memory that the tags of one file or chunk may take, by estimate. */
export const MAX_TAG_MEMORY = 1024 * MIB;
/** The files of one data pack, unpacked. */
export const MAX_PACK_BYTES = 512 * MIB;
/** How many times its own size a large zip may unpack to. */
export const MAX_ZIP_RATIO = 250;

/** Sections of 16³ that a schematic's blocks may touch. */
export const MAX_SCHEMATIC_SECTIONS = 131_072;
export const MAX_SCHEMATIC_STATES = 65_535;
export const MAX_SCHEMATIC_WIDTH = 65_535;
export const MAX_SCHEMATIC_HEIGHT = 4096;
/** Blocks in an exported structure, which spends a tag on each. */
export const MAX_STRUCTURE_BLOCKS = 1_000_000;

export function inMebibytes(bytes: number): string {
  return `${Math.round(bytes / MIB)} MiB`;
}
