import { MAX_LISTED_BLOCKS } from '#shared/editing/limits.ts';
import { UserError } from '#shared/errors.ts';
import type { Box } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import { isAir, occupiedPatches } from './survey.ts';

type ListedBlock = [x: number, y: number, z: number, state: string];

/** The blocks of one section, each a state's id above the 12 bits of its cell, in the order of their cells. */
interface Found {
  readonly sx: number;
  readonly sy: number;
  readonly sz: number;
  readonly blocks: Uint32Array;
  listed: number;
}

/** All but air: x runs fastest, then z, then y. Each chunk is read once, and a block waits in four bytes. */
export function* listBlocks(level: Level, box: Box): Generator<ListedBlock> {
  const { states } = level.world;
  const sections = findBlocks(level, box).sort((a, b) => a.sy - b.sy || a.sz - b.sz || a.sx - b.sx);
  for (const [sy, layer] of Map.groupBy(sections, (found) => found.sy)) {
    const strips = Map.groupBy(layer, (found) => found.sz);
    for (let y = 0; y < 16; y++) {
      for (const [sz, strip] of strips) {
        for (let z = 0; z < 16; z++) {
          for (const found of strip) {
            for (let block; (block = nextInRow(found, y * 16 + z)) !== undefined;)
              yield [found.sx * 16 + (block & 15), sy * 16 + y, sz * 16 + z, states.get(block >>> 12).text];
          }
        }
      }
    }
  }
}

function nextInRow(found: Found, row: number): number | undefined {
  const { blocks, listed } = found;
  return listed < blocks.length && ((blocks[listed] >> 4) & 255) === row ? blocks[found.listed++] : undefined;
}

function findBlocks(level: Level, box: Box): Found[] {
  const sections: Found[] = [];
  let total = 0;
  for (const [{ sx, sy, sz, cells }, section] of occupiedPatches(level, [box])) {
    const shown = section.palette.map((state) => !isAir(level, state));
    const blocks = new Uint32Array(cells.filter((cell) => shown[section.cells[cell]])).map(
      (cell) => (section.palette[section.cells[cell]] << 12) | cell,
    );
    if ((total += blocks.length) > MAX_LISTED_BLOCKS) {
      throw new UserError(
        `That box holds more than ${MAX_LISTED_BLOCKS.toLocaleString('en')} blocks. List it in parts.`,
      );
    }
    if (blocks.length > 0) sections.push({ sx, sy, sz, blocks, listed: 0 });
  }
  return sections;
}
