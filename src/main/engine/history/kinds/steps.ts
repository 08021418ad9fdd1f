// A step's record opens it, and the records up to the next step's belong to it.
import type { Phase } from '#shared/api/debugging/steps.ts';
import type { Pos } from '#shared/geometry.ts';
import { short } from '#shared/wording.ts';
import { defineRecordKind, type RecordKind, type RecordView, type WordingContext } from '../record-kind.ts';
import type { RecordNumber } from '../records.ts';

export type StepKind = Phase;

export interface StepRecord {
  readonly number: RecordNumber;
  readonly cause: RecordNumber;
  readonly step: StepKind;
  readonly tick: number;
  readonly dimension: number;
  readonly pos: Pos;
  /** An input's serial; for a block's step, its state. */
  readonly subject: number;
}

interface StepSpec {
  /** Without one, the step shows only in what it changes. */
  readonly eventType?: string;
  /** For a step that was begun with a text as its subject, such as a function's id, that is `record.name(SUBJECT)`. */
  describe(record: RecordView, context: WordingContext): { text: string; pos?: Pos; id?: number };
}

const TICK = 0;
const SUBJECT = 1;

const BLOCK_ACTS: Partial<Record<StepKind, string>> = {
  blockTick: 'scheduled tick',
  fluidTick: 'fluid tick',
  blockEvent: 'block event',
  entity: 'turn',
  blockEntity: 'block entity tick',
};

export function wordBlockStep(step: StepKind, block: string): string {
  return `${short(block)}: ${BLOCK_ACTS[step]}`;
}

/** Undefined for a schedule that was given no place, and so is stored at 0 0 0. */
export function givenPlace(pos: Pos): Pos | undefined {
  return pos.some(Boolean) ? pos : undefined;
}

function defineStep(name: StepKind, { eventType, describe }: StepSpec): RecordKind {
  return defineRecordKind({
    name,
    isStep: true,
    placed: true,
    values: ['delta', 'unsigned'],
    eventType: () => eventType,
    describe: (record, context) => ({
      dimension: context.dimensionId(record.dimension),
      ...describe(record, context),
    }),
    linkKey: ({ pos }) => `${pos} ${name}`,
  });
}

function defineBlockStep(name: StepKind, eventType?: string): RecordKind {
  return defineStep(name, {
    eventType,
    describe: (record, { states }) => ({
      pos: record.pos,
      text: wordBlockStep(name, states.get(record.value(SUBJECT)).name),
    }),
  });
}

export const STEPS: Readonly<Record<StepKind, RecordKind>> = {
  input: defineStep('input', {
    eventType: 'input',
    describe: (record, context) => ({
      text: context.inputLabel(record.value(SUBJECT)),
      id: record.value(SUBJECT),
    }),
  }),
  function: defineStep('function', {
    describe: (record) => ({ text: `The server called ${record.name(SUBJECT)}` }),
  }),
  // A firing's first record moves its schedule on, and has the schedule's name.
  schedule: defineStep('schedule', {
    describe: ({ pos, number }, context) => ({
      pos: givenPlace(pos),
      text: context.textOf(number + 1, 'schedule.fired') ?? 'A schedule fired',
    }),
  }),
  blockTick: defineBlockStep('blockTick', 'step.blockTick'),
  fluidTick: defineBlockStep('fluidTick', 'step.fluidTick'),
  blockEvent: defineBlockStep('blockEvent', 'step.blockEvent'),
  entity: defineStep('entity', {
    describe: (record) => ({ pos: record.pos, text: `Entity ${record.name(SUBJECT)} took its turn` }),
  }),
  blockEntity: defineBlockStep('blockEntity'),
  test: defineStep('test', { describe: (record) => ({ text: `The test ${record.name(SUBJECT)} ran` }) }),
  listener: defineStep('listener', { describe: () => ({ text: "An extension's listener ran" }) }),
};

export function tickOfStep(record: RecordView): number {
  return record.value(TICK);
}

/** Undefined for any other kind of record. */
export function stepRecord(record: RecordView): StepRecord | undefined {
  if (!record.kind.isStep) return undefined;
  const { kind, number, cause, dimension, pos } = record;
  const step = kind.name as StepKind;
  return { number, cause, step, tick: record.value(TICK), dimension, pos, subject: record.value(SUBJECT) };
}

/** The id of the entity whose turn a record opens, if it opens one. */
export function entityOfStep(record: RecordView): string | undefined {
  return record.kind === STEPS.entity ? record.name(SUBJECT) : undefined;
}
