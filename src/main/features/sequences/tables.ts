import type { Animate, Paint, Trigger } from '#shared/api/sequences.ts';
import { UserError } from '#shared/errors.ts';
import type { Box } from '#shared/geometry.ts';
import type { TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import type { Change, Frame } from './frames.ts';

export interface Sequence {
  readonly name: string;
  /** The tick at which it starts on the timeline. */
  readonly origin: number;
  readonly trigger: Trigger;
  /** The clauses of an `execute` that pass while its trigger is on. */
  readonly condition?: string;
  readonly triggered?: boolean;
  readonly loop: number | null;
}

export interface Step {
  readonly sequence: string;
  readonly index: number;
  readonly operation: Animate;
  readonly dimension: string;
  /** Its first frame, in ticks after the sequence starts. */
  readonly at: number;
  readonly every: number;
  readonly frames: readonly Frame[];
  /** The frames come round until there have been this many. */
  readonly firings: number;
  /** They then go on until it is stopped. */
  readonly endless?: boolean;
  /** What changed as it was added, to set its scene. */
  readonly atOnce: Change;
  /** The blocks that this replaced. */
  readonly covered: readonly Paint[];
  /** Lines that put its entities as they were before it. */
  readonly reset: readonly string[];
  readonly bounds?: Box;
}

function jsonTable<Row>(name: string, key: (row: Row) => string): TableSpec<Row> {
  return {
    name,
    key,
    write: (writer, row) => writer.text(JSON.stringify(row)),
    read: (reader) => JSON.parse(reader.text()),
  };
}

export const SEQUENCES: TableSpec<Sequence> = {
  ...jsonTable<Sequence>('sequences', ({ name }) => name),
  digest(writer, rows) {
    for (const { name, trigger, condition, triggered = false, loop } of rows)
      writer.text(JSON.stringify([name, trigger, condition, triggered, loop]));
  },
};

export function stepKey({ sequence, index }: Pick<Step, 'sequence' | 'index'>): string {
  return `${sequence} ${index}`;
}

export const STEPS = jsonTable<Step>('sequenceSteps', stepKey);

export function requireStep(world: World, sequence: string, index: number): Step {
  const step = world.table(STEPS).get(stepKey({ sequence, index }));
  if (!step) throw new UserError('That animation is no longer part of a sequence');
  return step;
}

export function listSequences(world: World): Sequence[] {
  return [...world.table(SEQUENCES).rows()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** In the order in which they were added. */
export function stepsOf(world: World, name: string): Step[] {
  const steps = [...world.table(STEPS).rows()].filter(({ sequence }) => sequence === name);
  return steps.sort((a, b) => a.index - b.index);
}
