import { splitState, type StateId } from '#shared/blocks/states.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { printCompound, printSnbt } from '#shared/nbt/snbt.ts';
import { compound, compoundList, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { positionOf } from '../../engine/world/entities.ts';
import { writeState } from '../../game/blocks/state-tags.ts';
import { counted } from '../faults.ts';
import { MAX_STRUCTURE_BLOCKS } from '../limits.ts';
import { gzippedNbt } from '../nbt/nbt-file.ts';
import { getPos, getVector } from '../tags.ts';
import { countBlocks, forEachCell, isBlock } from './clip-rows.ts';
import type { Schematic } from './schematic.ts';

/** A structure lists its air, which clears the ground where it is placed, unless there is too much of it. */
export function listsAir({ size }: Clip): boolean {
  return size[0] * size[1] * size[2] <= MAX_STRUCTURE_BLOCKS;
}

export function checkStructure(clip: Clip): void {
  const blocks = countBlocks(clip);
  if (blocks <= MAX_STRUCTURE_BLOCKS) return;
  throw new UserError(
    `A structure holds at most ${counted(MAX_STRUCTURE_BLOCKS, 'block')}, and this box has ${counted(blocks, 'block')}. Choose a smaller box, or another format.`,
  );
}

export function writeStructure({ clip }: Schematic, reportProgress: ReportProgress): Uint8Array {
  const { blocks, texts } = listBlocks(clip, reportProgress, (_, index) => tag.int(index));
  return gzippedNbt(
    compound({
      DataVersion: tag.int(clip.dataVersion),
      size: ints(clip.size),
      palette: tag.list(texts.map((text) => writeState(splitState(text), clip.dataVersion))),
      blocks: compoundList(blocks),
      entities: compoundList(listEntities(clip)),
    }),
  );
}

/** The game's own text form, with a line for each block. */
export function writeStructureText({ clip }: Schematic, reportProgress: ReportProgress): Uint8Array {
  const braced = (text: string): Tag =>
    tag.string(text.replace('[', '{').replace(']', '}').replaceAll('=', ':'));
  const { blocks, texts } = listBlocks(clip, reportProgress, braced);
  const lines = (items: readonly string[]): string =>
    items.length === 0 ? '[]' : `[\n    ${items.join(',\n    ')}\n  ]`;
  const fields = [
    `DataVersion: ${clip.dataVersion}`,
    `size: [${clip.size.join(', ')}]`,
    `data: ${lines(blocks.map((block) => printCompound(block)))}`,
    `entities: ${lines(listEntities(clip).map((entity) => printCompound(entity)))}`,
    `palette: ${lines(texts.map((text) => printSnbt(braced(text))))}`,
  ];
  return Buffer.from(`{\n  ${fields.join(',\n  ')}\n}\n`);
}

function ints(pos: readonly number[]): Tag {
  return tag.list(pos.map(tag.int));
}

function listBlocks(
  clip: Clip,
  reportProgress: ReportProgress,
  stateTag: (text: string, index: number) => Tag,
): { blocks: Compound[]; texts: string[] } {
  const [width, , length] = clip.size;
  const placeOf = ([x, y, z]: Pos): number => (y * length + z) * width + x;
  const data = new Map(clip.blockEntities.map(({ pos, nbt }) => [placeOf(pos), tag.compound(nbt)]));
  const listed = clip.states.map((text, id) => id !== UNSET && (listsAir(clip) || isBlock(text)));
  const texts: string[] = [];
  const tags = new Map<StateId, Tag>();
  const blocks: Compound[] = [];
  let place = -1;
  forEachCell(clip, reportProgress, (id) => {
    place++;
    if (!listed[id]) return;
    if (!tags.has(id)) tags.set(id, stateTag(clip.states[id], texts.push(clip.states[id]) - 1));
    const pos = ints([
      place % width,
      Math.floor(place / (width * length)),
      Math.floor(place / width) % length,
    ]);
    blocks.push(compound({ pos, state: tags.get(id), nbt: data.get(place) }));
  });
  return { blocks, texts };
}

function listEntities({ entities }: Clip): Compound[] {
  return entities.map((nbt) => {
    const pos = positionOf(nbt);
    const anchor =
      getVector(nbt, 'block_pos') ?? getPos(nbt, ['TileX', 'TileY', 'TileZ']) ?? pos.map(Math.floor);
    return compound({ pos: tag.list(pos.map(tag.double)), blockPos: ints(anchor), nbt: tag.compound(nbt) });
  });
}
