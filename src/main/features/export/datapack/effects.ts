import { isOfType } from '#shared/api/debugging/events.ts';
import type { StateId } from '#shared/blocks/states.ts';
import { cellBox, mergeBoxes } from '#shared/editing/region.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { EMPTY_COMPOUND, tagsEqual, type Compound } from '#shared/nbt/tag.ts';
import { blockChanges } from '../../../engine/history/kinds/blocks.ts';
import { loggedEvent } from '../../../engine/history/kinds/events.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import type { StepRecord } from '../../../engine/history/kinds/steps.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { Level } from '../../../engine/world/level.ts';
import { BLOCK_ENTITIES, type BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import { sayLine } from '../../../formats/datapack/game-commands.ts';
import { Inexpressible, type BlockLines } from './block-lines.ts';

/** Past this many separate cells, a step is too big to spell out. */
const MAX_CELLS = 2_000_000;

export interface RecordedStep {
  readonly head: StepRecord;
  readonly records: readonly RecordView[];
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
export function effectsOf(
  { head, records }: RecordedStep,
  levels: readonly Level[],
  blocks: BlockLines,
): Effects {
  const cells = new Map<string, Cell>();
  const data = new Map<string, BlockEntityRow>();
  const dataBefore = new Map<string, Compound | undefined>();
  const messages: string[] = [];
  let incomplete = false;
  const keyOf = (dimension: number, pos: Pos): string => `${dimension} ${pos}`;
  const note = (dimension: number, pos: Pos, state: StateId): void => {
    if (cells.set(keyOf(dimension, pos), { level: levels[dimension], pos, state }).size > MAX_CELLS)
      throw new Inexpressible();
  };

  for (const record of records.filter(({ cause }) => cause === head.number)) {
    for (const { pos, after } of blockChanges(record)) note(record.dimension, pos, after);
    const event = loggedEvent(record);
    if (event?.type === 'message') messages.push(sayLine(event.text));
    if (event?.type === 'unsupported' && event.data?.command) messages.push(String(event.data.command));
    const { before, after } = rowChange(record, BLOCK_ENTITIES) ?? {};
    if (after?.nbt) {
      const key = keyOf(after.dimension, after.pos);
      if (!data.has(key)) dataBefore.set(key, before?.nbt ?? undefined);
      data.set(key, after);
    }
    incomplete ||= isLeftOut(record);
  }

  // Where nothing reacted, nothing must react in the game either.
  const updates = records.some(({ cause }) => cause !== head.number);
  const plain = [...cells].flatMap(([key, cell]) => (data.has(key) ? [] : [cell]));
  const withData = [...data].flatMap(([key, { dimension, pos, nbt }]) => {
    const level = levels[dimension];
    const cell = cells.get(key);
    if (!cell)
      return dataLines(level, pos, dataBefore.get(key) ?? EMPTY_COMPOUND, nbt ?? EMPTY_COMPOUND, blocks);
    return blocks.boxes(
      level,
      [cellBox(pos)],
      blocks.withNbt(level.world.states.get(cell.state).text, nbt),
      updates,
    );
  });
  return { lines: [...cellLines(plain, blocks, updates), ...withData, ...messages], incomplete };
}

/** Only the keys that changed. A compound is removed first, since merging would keep its old keys. */
function dataLines(level: Level, pos: Pos, before: Compound, after: Compound, blocks: BlockLines): string[] {
  const changed = new Map([...after].filter(([key, value]) => !tagsEqual(value, before.get(key))));
  const removed = [...before.keys()].filter(
    (key) => !after.has(key) || changed.get(key)?.type === 'compound',
  );
  return blocks.data(level, pos, changed, removed);
}

/** Whether it is a change that users see, and neither a block's, which is spelled out, nor a schedule's, which is exported itself. */
function isLeftOut(record: RecordView): boolean {
  const type = record.kind.change && record.kind.eventType(record);
  return type !== undefined && !isOfType(type, 'block') && !isOfType(type, 'schedule');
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
