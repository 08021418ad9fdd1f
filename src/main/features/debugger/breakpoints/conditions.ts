import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { blockChanges } from '../../../engine/history/kinds/blocks.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { Condition } from '#shared/api/debugging/breakpoints.ts';
import { isOfType, type EventView } from '#shared/api/debugging/events.ts';
import { parseMask } from '#shared/editing/block-syntax.ts';
import { cellBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { contains } from '#shared/geometry.ts';
import { OVERWORLD } from '#shared/project.ts';
import { compileMask } from '../../../engine/edits/masks.ts';
import { SCHEDULES } from '../../../engine/scheduler/schedule.ts';
import { BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import type { Debugger } from '../debugger.ts';
import { short, wordBox } from '#shared/wording.ts';

/** A condition, ready to be tried on events. */
export interface Trap {
  /** Whether an event of this type could spring it. Most records get no further. */
  concerns(type: string): boolean;
  /** The event that springs it, if this record is one. */
  spring(record: RecordView): EventView | undefined;
}

type AreaCondition = Extract<Condition, { kind: 'change' | 'state' }>;

/** Throws if the condition could never be met. */
export function trapFor(shared: Debugger, condition: Condition): Trap {
  const { narrator } = shared;
  switch (condition.kind) {
    case 'change':
    case 'state':
      return areaTrap(shared, condition);
    case 'schedule':
      return {
        concerns: (type) => type === 'schedule.fired',
        spring(record) {
          const fired = rowChange(record, SCHEDULES)?.row;
          const { target } = condition;
          return target === undefined || (fired && shared.workspace.world.scheduler.isCalled(fired, target))
            ? narrator.eventAt(record.number)
            : undefined;
        },
      };
    case 'event':
      return {
        concerns: (type) => isOfType(type, condition.type),
        spring(record) {
          const event = narrator.eventAt(record.number);
          return event.text.toLowerCase().includes(condition.text?.toLowerCase() ?? '') ? event : undefined;
        },
      };
    case 'tick':
      return { concerns: () => false, spring: () => undefined };
  }
}

function areaTrap({ workspace: { world }, narrator }: Debugger, condition: AreaCondition): Trap {
  const { index } = world.level(condition.dimension);
  const state = condition.kind === 'state' ? condition.state : undefined;
  if (state && parseMask(state, world.catalog).entries.some(({ nbt }) => nbt))
    throw new UserError('A state breakpoint cannot match NBT. Break on any change of the block instead.');
  const mask = state ? compileMask(world, state, () => undefined) : undefined;
  return {
    concerns: (type) => isOfType(type, 'block') && !(mask && type === 'block.data'),
    spring(record) {
      const row = rowChange(record, BLOCK_ENTITIES)?.row;
      if (row) {
        return row.dimension === index && contains(condition.box, ...row.pos)
          ? narrator.eventAt(record.number)
          : undefined;
      }
      if (record.dimension !== index) return undefined;
      for (const { pos, before, after } of blockChanges(record, condition.box)) {
        if (!mask || (mask(...pos, after) && !mask(...pos, before)))
          return narrator.eventAt(record.number, cellBox(pos));
      }
      return undefined;
    },
  };
}

/** Ends the sentence "Pause when…". */
export function wordCondition(condition: Condition): string {
  switch (condition.kind) {
    case 'change':
    case 'state': {
      const { dimension, box } = condition;
      const place = wordBox(box) + (dimension === OVERWORLD ? '' : ` in ${short(dimension)}`);
      return condition.kind === 'change' ? `${place} changes` : `${place} becomes ${short(condition.state)}`;
    }
    case 'schedule':
      return condition.target === undefined ? 'any schedule fires' : `schedule "${condition.target}" fires`;
    case 'event':
      return `${condition.type} is logged${condition.text === undefined ? '' : ` with "${condition.text}"`}`;
    case 'tick':
      return `tick ${condition.tick} is reached`;
  }
}
