// Lines in the game's own syntax, kept within its limits.
import { AXES, mapPos, withAxis } from '#shared/editing/region.ts';
import { add, chunkKey, sizeOf, subtract, volumeOf, type Box, type Pos } from '#shared/geometry.ts';
import { OVERWORLD } from '#shared/project.ts';

/** The most that one `fill` or `clone` may touch. */
const MAX_BLOCKS = 32_768;
/** `fillbiome` counts blocks too, from cell to cell. So many cells keep within that however they are aligned. */
const MAX_BIOME_CELLS = 256;
/** One `forceload` may name 256 chunks. */
const MAX_FORCELOAD_ROW = 256;
const MAX_SAY_LENGTH = 256;

export function inDimension(dimension: string, line: string): string {
  return dimension === OVERWORLD ? line : `execute in ${dimension} run ${line}`;
}

/** With decimal points, since the game moves a whole x or z to the middle of its block. */
export function exactly(numbers: readonly number[]): string {
  return numbers.map((number) => number.toFixed(4).replace(/(?<=\.\d+)0+$/, '')).join(' ');
}

/** `say` would expand selectors, and a line break or a closing backslash would change the lines round it. */
export function sayLine(text: string): string {
  const plain =
    text.length <= MAX_SAY_LENGTH &&
    text !== '' &&
    text === text.trim() &&
    !/[@\p{Cc}\u2028\u2029]|\\$/u.test(text);
  return plain ? `say ${text}` : `tellraw @a ${JSON.stringify({ text })}`;
}

export function fillLines(box: Box, block: string, ending: string): string[] {
  return splitBox(box).map(({ min, max }) => `fill ${min.join(' ')} ${max.join(' ')} ${block}${ending}`);
}

export function biomeLines({ min, max }: Box, ending: string): string[] {
  const cells = { min: mapPos(min, (at) => at >> 2), max: mapPos(max, (at) => at >> 2) };
  return splitBox(cells, MAX_BIOME_CELLS).map((piece) => {
    const from = mapPos(piece.min, (cell, axis) => Math.max(min[axis], cell * 4));
    const to = mapPos(piece.max, (cell, axis) => Math.min(max[axis], cell * 4 + 3));
    return `fillbiome ${from.join(' ')} ${to.join(' ')} ${ending}`;
  });
}

/** The pieces are ordered so that none is overwritten before it has been copied. */
export function clonePieces(box: Box, to: Pos): { readonly box: Box; readonly to: Pos }[] {
  const offset = subtract(to, box.min);
  const leadingFirst = (a: Box, b: Box): number =>
    AXES.map((axis) => (b.min[axis] - a.min[axis]) * (offset[axis] < 0 ? -1 : 1)).find(Boolean) ?? 0;
  return splitBox(box)
    .sort(leadingFirst)
    .map((piece) => ({ box: piece, to: add(piece.min, offset) }));
}

/** A grid of boxes that the game will take, lowest first. */
function splitBox(box: Box, most = MAX_BLOCKS): Box[] {
  let step = sizeOf(box);
  while (volumeOf({ min: [1, 1, 1], max: step }) > most) {
    const longest = AXES.find((axis) => step[axis] === Math.max(...step)) ?? 0;
    step = withAxis(step, longest, Math.ceil(step[longest] / 2));
  }
  return ([1, 2, 0] as const).reduce<Box[]>(
    (pieces, axis) =>
      pieces.flatMap(({ min, max }) =>
        Array.from({ length: Math.ceil((max[axis] - min[axis] + 1) / step[axis]) }, (_, index) => {
          const low = min[axis] + index * step[axis];
          return {
            min: withAxis(min, axis, low),
            max: withAxis(max, axis, Math.min(max[axis], low + step[axis] - 1)),
          };
        }),
      ),
    [box],
  );
}

/** The chunks that a pack's commands need loaded. */
export class NeededChunks {
  private readonly dimensions = new Map<string, Map<number, readonly [number, number]>>();

  add(dimension: string, { min, max }: Box): void {
    const chunks = this.dimensions.get(dimension) ?? new Map<number, readonly [number, number]>();
    this.dimensions.set(dimension, chunks);
    for (let cx = min[0] >> 4; cx <= max[0] >> 4; cx++) {
      for (let cz = min[2] >> 4; cz <= max[2] >> 4; cz++) chunks.set(chunkKey(cx, cz), [cx, cz]);
    }
  }

  get size(): number {
    return this.dimensions.values().reduce((sum, { size }) => sum + size, 0);
  }

  delete(dimension: string, cx: number, cz: number): void {
    this.dimensions.get(dimension)?.delete(chunkKey(cx, cz));
  }

  /** One line for each row of chunks. They name their dimension, since a player may run them from any. */
  lines(verb: 'add' | 'remove'): string[] {
    return [...this.dimensions].flatMap(([dimension, chunks]) =>
      [...chunks]
        .filter(([key, [, cz]]) => !chunks.has(key - 1) || cz % MAX_FORCELOAD_ROW === 0)
        .sort(([a], [b]) => a - b)
        .map(([key, [cx, cz]]) => {
          let length = 1;
          while (chunks.has(key + length) && (cz + length) % MAX_FORCELOAD_ROW !== 0) length++;
          return `execute in ${dimension} run forceload ${verb} ${cx * 16} ${cz * 16} ${cx * 16} ${(cz + length - 1) * 16}`;
        }),
    );
  }
}
