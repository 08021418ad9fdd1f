import type { StateId } from '#shared/blocks/states.ts';
import { cellBox, mergeBoxes } from '#shared/editing/region.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { cellPos, Section, SECTION_VOLUME } from '#shared/section.ts';
import type { HistoryRecord, SectionRecord, StepRecord } from '../../../engine/history/records.ts';
import { STORAGES } from '../../../engine/storages/record.ts';
import type { Level } from '../../../engine/world/level.ts';
import { BLOCK_ENTITIES, ENTITIES, type BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import { sayLine } from '../../../formats/datapack/game-commands.ts';
import { Inexpressible, withNbt, type BlockLines } from './block-lines.ts';

/** Past this many separate cells, a step is too big to spell out. */
const MAX_CELLS = 2_000_000;

export interface Step {
  readonly head: StepRecord;
  readonly records: readonly HistoryRecord[];
}

export interface Effects {
  readonly lines: string[];
  /** Whether it also changed things that commands cannot reproduce. */
  readonly incomplete: boolean;
}

interface Cell {
  readonly level: Level;
  readonly pos: Pos;
  readonly state: StateId;
}

/** Spells out what a step did, for one that the game cannot do itself. Its knock-on effects are left to the game. */
export function effectsOf({ head, records }: Step, levels: readonly Level[], blocks: BlockLines): Effects {
  const cells = new Map<string, Cell>();
  const data = new Map<string, BlockEntityRow>();
  const messages: string[] = [];
  let incomplete = false;
  const keyOf = (dimension: number, pos: Pos): string => `${dimension} ${pos}`;
  const note = (dimension: number, pos: Pos, state: StateId): void => {
    if (cells.set(keyOf(dimension, pos), { level: levels[dimension], pos, state }).size > MAX_CELLS)
      throw new Inexpressible();
  };

  for (const record of records.filter(({ cause }) => cause === head.number)) {
    if (record.kind === 'block') note(record.dimension, record.pos, record.after);
    if (record.kind === 'section')
      for (const [pos, state] of changedCells(record)) note(record.dimension, pos, state);
    if (record.kind === 'event' && record.event.type === 'message') messages.push(sayLine(record.event.text));
    if (record.kind === 'event' && record.event.type === 'unsupported' && record.event.data?.command)
      messages.push(String(record.event.data.command));
    if (record.kind !== 'row') continue;
    const row =
      record.table.spec.name === BLOCK_ENTITIES.name
        ? (record.after as BlockEntityRow | undefined)
        : undefined;
    if (row?.nbt) data.set(keyOf(row.dimension, row.pos), row);
    incomplete ||= record.table.spec.name === ENTITIES.name || record.table.spec.name === STORAGES.name;
  }

  // Where nothing reacted, nothing must react in the game either.
  const updates = records.some(({ cause }) => cause !== head.number);
  const plain = [...cells].flatMap(([key, cell]) => (data.has(key) ? [] : [cell]));
  const withData = [...data].flatMap(([key, { dimension, pos, nbt }]) => {
    const level = levels[dimension];
    const { text } = level.world.states.get(cells.get(key)?.state ?? level.get(...pos));
    // Older games ignore a `setblock` that leaves the state as it is, data and all.
    const cleared = cells.has(key) ? [] : ['minecraft:air'];
    return [...cleared, withNbt(text, nbt)].flatMap((block) =>
      blocks.boxes(level, [cellBox(pos)], block, updates),
    );
  });
  return { lines: [...cellLines(plain, blocks, updates), ...withData, ...messages], incomplete };
}

function* changedCells({ pos: [sx, sy, sz], before, after }: SectionRecord): Generator<[Pos, StateId]> {
  const [was, is] = [Section.unpack(before), Section.unpack(after)];
  for (let i = 0; i < SECTION_VOLUME; i++) {
    if (was.get(i) !== is.get(i)) yield [cellPos(sx, sy, sz, i), is.get(i)];
  }
}

/** As few boxes as come easily, lowest first, so that what stands on a block is placed after it. */
function cellLines(cells: readonly Cell[], blocks: BlockLines, updates: boolean): string[] {
  const groups = Map.groupBy(cells, ({ level, state }) => `${level.index} ${state}`);
  return [...groups.values()]
    .flatMap((group) =>
      mergeBoxes(group.map(({ pos }) => cellBox(pos))).map((box: Box) => ({ ...group[0], box })),
    )
    .sort((a, b) => a.box.min[1] - b.box.min[1])
    .flatMap(({ level, state, box }) =>
      blocks.boxes(level, [box], level.world.states.get(state).text, updates),
    );
}
