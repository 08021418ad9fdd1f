// The .schematic of MCEdit and early WorldEdit, with numbered blocks.
import { BIOME_NAMES } from '#shared/blocks/numeric.ts';
import { withNamespace, type StateId } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import { add, ORIGIN, type Pos } from '#shared/geometry.ts';
import { getCompounds, getString, type Compound } from '#shared/nbt/tag.ts';
import { sampleBiomes } from '../../engine/edits/biomes.ts';
import { bedrockFault } from '../faults.ts';
import { otherHalfOf, stateOfCode, stateOfHalves } from '../legacy/codes.ts';
import { connected, connects } from '../legacy/connections.ts';
import { getBytes, getPos, readBlockEntity } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { ClipBuilder } from './clip-builder.ts';
import { addEntities } from './guesses.ts';
import { readSize } from './read-sponge.ts';
import type { Schematic } from './schematic.ts';

export function isMcEdit(root: Compound): boolean {
  return root.has('Width') && getBytes(root, 'Blocks') !== undefined;
}

export function readMcEdit(root: Compound): Schematic {
  if (getString(root, 'Materials') === 'Pocket') throw bedrockFault('schematic');
  const size = readSize(root);
  const [width, height, length] = size;
  const builder = new ClipBuilder(size, VERSION.lastNumeric);
  const codeAt = codeReader(root, width * height * length);
  const codeIn = (pos: Pos): number =>
    builder.holds(pos) ? codeAt((pos[1] * length + pos[2]) * width + pos[0]) : 0;

  /** Undefined for a code that means more than one state. */
  const ids: (StateId | undefined)[] = [];
  const resolve = (code: number, pos: Pos): StateId => {
    const way = otherHalfOf(code);
    if (way !== 0) return builder.intern(stateOfHalves(code, codeIn(add(pos, [0, way, 0]))));
    if (connects(stateOfCode(code).name))
      return builder.intern(connected(pos, (other) => stateOfCode(codeIn(other))));
    return (ids[code] = builder.intern(stateOfCode(code)));
  };
  builder.fill(ORIGIN, size, (row, y, z) => {
    for (let x = 0, at = (y * length + z) * width; x < width; x++, at++) {
      const code = codeAt(at);
      row[x] = ids[code] ?? resolve(code, [x, y, z]);
    }
  });
  for (const entity of getCompounds(root, 'TileEntities').map(readBlockEntity)) {
    if (entity) builder.setBlockEntity(entity.pos, entity.nbt);
  }
  const corner = getPos(root, ['WEOriginX', 'WEOriginY', 'WEOriginZ']) ?? ORIGIN;
  addEntities(builder, getCompounds(root, 'Entities'), [corner, ORIGIN]);

  const clip = builder.finish();
  const biomes = getBytes(root, 'Biomes');
  if (biomes?.length === width * length) {
    sampleBiomes(clip, ([x, , z]) => withNamespace(BIOME_NAMES[biomes[z * width + x]] ?? 'plains'));
  }
  return { clip, offset: getPos(root, ['WEOffsetX', 'WEOffsetY', 'WEOffsetZ']) };
}

function codeReader(root: Compound, volume: number): (at: number) => number {
  const [blocks, data, nibbles, bytes] = ['Blocks', 'Data', 'AddBlocks', 'Add'].map((key) =>
    getBytes(root, key),
  );
  if (!blocks || blocks.length < volume || (data && data.length < volume)) {
    throw new UserError('it is cut off or damaged: it has fewer blocks than its size needs');
  }
  const firstShift = nibbles ? firstNibbleShift(root, blocks, nibbles) : 0;
  return (at) => {
    const high = nibbles ? nibbles[at >> 1] >> (firstShift ^ ((at & 1) << 2)) : (bytes?.[at] ?? 0);
    return ((high & 15) << 12) | (blocks[at] << 4) | ((data?.[at] ?? 0) & 15);
  };
}

/**
 * WorldEdit puts the first of two blocks in the low nibble, and MCEdit and Schematica in the high one.
 * In a file that does not show who wrote it, the wrong order gives itself away by making more kinds of block.
 */
function firstNibbleShift(root: Compound, blocks: Uint8Array, nibbles: Uint8Array): number {
  if (root.has('WEOffsetX') || root.has('WEOriginX')) return 0;
  const kindsWith = (shift: number): number => {
    const seen = new Uint8Array(4096);
    blocks.forEach(
      (low, at) => (seen[(((nibbles[at >> 1] >> (shift ^ ((at & 1) << 2))) & 15) << 8) | low] = 1),
    );
    return seen.reduce((sum, flag) => sum + flag, 0);
  };
  return kindsWith(4) < kindsWith(0) ? 4 : 0;
}
