// The game makes no block entities when it loads a chunk: a chest without one is invisible, and a hopper stands still.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import type { BlockStates } from '#shared/blocks/states.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import type { BlockEntity } from '#shared/chunk.ts';
import { compound, tag, type Compound } from '#shared/nbt/tag.ts';
import { cellPos } from '#shared/section.ts';
import { convertBlockEntity } from '../conversion/convert.ts';
import { forChangedCells, type ChunkEdit } from './chunk-edit.ts';

/** Gives one to each changed block that needs one and has none. The game fills in its fields. */
export function withMissingBlockEntities(
  edit: ChunkEdit,
  dataVersion: number,
  states: BlockStates,
): ChunkEdit {
  const { after, at } = edit;
  const present = new Set(after.blockEntities.map(({ pos }) => String(pos)));
  const missing: BlockEntity[] = [];
  for (const sy of edit.sections) {
    const section = after.sections.get(sy);
    const blanks = section?.palette.map((id) => blankFor(states.get(id).name, dataVersion));
    if (!section || !blanks?.some(Boolean)) continue;
    forChangedCells(edit, sy, (cell) => {
      const nbt = blanks[section.cells[cell]];
      if (!nbt) return;
      const pos = cellPos(at[0], sy, at[1], cell);
      if (!present.has(String(pos))) missing.push({ pos, nbt });
    });
  }
  if (missing.length === 0) return edit;
  return {
    ...edit,
    blockEntities: edit.blockEntities + missing.length,
    after: { ...after, blockEntities: [...after.blockEntities, ...missing] },
  };
}

/** A moving piston gets none: its block entity says what it moves, so a blank one is of no use. */
function blankFor(name: string, dataVersion: number): Compound | undefined {
  const type = name === 'minecraft:moving_piston' ? undefined : blockEntityTypeOf(name);
  if (!type) return undefined;
  return convertBlockEntity(compound({ id: tag.string(type) }), name, NEWEST_TABLE, dataVersion);
}
