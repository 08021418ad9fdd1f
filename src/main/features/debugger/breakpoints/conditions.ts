import type { Condition } from '#shared/api/debugging/breakpoints.ts';
import { isOfType, type EventView } from '#shared/api/debugging/events.ts';
import { parseMask } from '#shared/editing/block-syntax.ts';
import { cellBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { contains } from '#shared/geometry.ts';
import { OVERWORLD } from '#shared/project.ts';
import { short, wordBox } from '#shared/wording.ts';
import { compileMask } from '../../../engine/edits/masks.ts';
import { blockChanges } from '../../../engine/history/kinds/blocks.ts';
import { changesDocument } from '../../../engine/history/kinds/documents.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { changesScore } from '../../../engine/history/kinds/scores.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import { SCHEDULES } from '../../../engine/scheduler/schedule.ts';
import { BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import { MOTION, moveIn } from '../../../game/entities/table/motion-record.ts';
import { DIMENSION, X, Y, Z, type Motion } from '../../../game/entities/table/rows.ts';
import type { Debugger } from '../debugger.ts';
import { changedEntity } from '../past/entity-changes.ts';
import { keysAlong } from '../past/storage-path.ts';

/** A condition, ready to be tried on events. */
export interface EventTrigger {
  /** Whether an event of this type could match. It rules out most records cheaply. */
  concerns(type: string): boolean;
  /** The record as an event, if it meets the condition. */
  match(record: RecordView): EventView | undefined;
}

type AreaCondition = Extract<Condition, { kind: 'change' | 'state' }>;

/** Throws if the condition could never be met. */
export function triggerFor(shared: Debugger, condition: Condition): EventTrigger {
  const { formatter } = shared;
  switch (condition.kind) {
    case 'change':
    case 'state':
      return areaTrigger(shared, condition);
    case 'entered':
      return entryTrigger(shared, condition);
    case 'entity':
      return {
        concerns: (type) => type === 'entity',
        match: (record) =>
          changedEntity(record, shared.past.entities.table) === condition.id
            ? formatter.eventAt(record.number)
            : undefined,
      };
    case 'schedule':
      return {
        concerns: (type) => type === 'schedule.fired',
        match(record) {
          const fired = rowChange(record, SCHEDULES)?.row;
          const { target } = condition;
          return target === undefined || (fired && shared.workspace.world.scheduler.isCalled(fired, target))
            ? formatter.eventAt(record.number)
            : undefined;
        },
      };
    case 'event':
      return {
        concerns: (type) => isOfType(type, condition.type),
        match(record) {
          const event = formatter.eventAt(record.number);
          return event.text.toLowerCase().includes(condition.text?.toLowerCase() ?? '') ? event : undefined;
        },
      };
    case 'score':
      return outsideFunctions(shared, 'score', (record) =>
        changesScore(record, condition.objective, condition.holder),
      );
    case 'data': {
      const { game } = shared.workspace;
      const keys = condition.path === undefined ? [] : keysAlong(condition.path, condition.storage, game);
      return outsideFunctions(shared, 'data', (record) =>
        changesDocument(record, game.storage, condition.storage, keys),
      );
    }
    case 'tick':
    case 'line':
    case 'limit':
      return { concerns: () => false, match: () => undefined };
  }
}

/** What a function's line changes is found by the line debugger, which can stop at that line. */
function outsideFunctions(
  { formatter }: Debugger,
  type: string,
  test: (record: RecordView) => boolean,
): EventTrigger {
  return {
    concerns: (each) => each === type,
    match: (record) => (!record.line && test(record) ? formatter.eventAt(record.number) : undefined),
  };
}

function areaTrigger({ workspace: { world }, formatter }: Debugger, condition: AreaCondition): EventTrigger {
  const { index } = world.level(condition.dimension);
  const state = condition.kind === 'state' ? condition.state : undefined;
  if (state && parseMask(state, world.catalog).entries.some(({ nbt }) => nbt))
    throw new UserError('A state breakpoint cannot match NBT. Break on any change of the block instead.');
  const mask = state ? compileMask(world, state, () => undefined) : undefined;
  return {
    concerns: (type) => isOfType(type, 'block') && !(mask && type === 'block.data'),
    match(record) {
      const row = rowChange(record, BLOCK_ENTITIES)?.row;
      if (row) {
        return row.dimension === index && contains(condition.box, ...row.pos)
          ? formatter.eventAt(record.number)
          : undefined;
      }
      if (record.dimension !== index) return undefined;
      for (const { pos, before, after } of blockChanges(record, condition.box)) {
        if (!mask || (mask(...pos, after) && !mask(...pos, before)))
          return formatter.eventAt(record.number, cellBox(pos));
      }
      return undefined;
    },
  };
}

function entryTrigger(
  { past, formatter }: Debugger,
  { dimension, box }: Pick<AreaCondition, 'dimension' | 'box'>,
): EventTrigger {
  const { index } = past.world.level(dimension);
  const isInside = (at: Motion | undefined): boolean =>
    at?.[DIMENSION] === index && contains(box, Math.floor(at[X]), Math.floor(at[Y]), Math.floor(at[Z]));
  return {
    concerns: (type) => type === 'entity',
    match(record) {
      if (record.kind !== MOTION) return undefined;
      const { before, after } = moveIn(record);
      return isInside(after) && !isInside(before) ? formatter.eventAt(record.number) : undefined;
    },
  };
}

/** Ends the sentence "Pause when…". */
export function wordCondition(condition: Condition): string {
  switch (condition.kind) {
    case 'change':
    case 'entered':
    case 'state': {
      const { dimension, box } = condition;
      const place = wordBox(box) + (dimension === OVERWORLD ? '' : ` in ${short(dimension)}`);
      if (condition.kind === 'entered') return `an entity enters ${place}`;
      return condition.kind === 'change' ? `${place} changes` : `${place} becomes ${short(condition.state)}`;
    }
    case 'entity':
      return `entity ${condition.id} changes`;
    case 'schedule':
      return condition.target === undefined ? 'any schedule fires' : `schedule "${condition.target}" fires`;
    case 'event':
      return `${condition.type} is logged${condition.text === undefined ? '' : ` with "${condition.text}"`}`;
    case 'tick':
      return `tick ${condition.tick} is reached`;
    case 'line':
      return `${condition.function} reaches line ${condition.line}${condition.test ? `, ${condition.test}` : ''}`;
    case 'score':
      return `the score of ${condition.holder} in ${condition.objective} changes`;
    case 'data':
      return `${condition.path ? `${condition.path} in ` : ''}storage ${condition.storage} changes`;
    case 'limit':
      return 'a run reaches the command limit';
  }
}
