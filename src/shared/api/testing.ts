import { z } from 'zod';
import type { FunctionLine } from './debugging/lines.ts';
import { action, idSchema, query } from './define.ts';

export const testingOperations = [
  /** Sets a PackTest test's scene. Its lines run as the clock advances. */
  z.strictObject({ kind: z.literal('startTest'), id: idSchema }),
] as const;

export interface TestView {
  readonly id: string;
  readonly batch: string;
  /** Its failure does not fail the run. */
  readonly optional: boolean;
}

export interface TestResult {
  readonly id: string;
  readonly ok: boolean;
  readonly ticks: number;
  readonly error: string | null;
  /** The tick in which it ended. */
  readonly tick: number;
  /** The line at which it failed, and the record of that failure. */
  readonly failure?: FunctionLine & { readonly record: number };
}

export interface FunctionCoverage {
  readonly id: string;
  readonly pack: string;
  /** Within the pack. */
  readonly path: string;
  /** Each line that holds a command, and how often it has run. */
  readonly lines: readonly (readonly [line: number, runs: number])[];
}

export const testingRequests = {
  /** Batch by batch. */
  'tests.list': query({}).returns<TestView[]>(),
  /** Starts to count the lines that run, and gives the packs time to load. */
  'tests.prepare': action({}).returns(),
  /** Runs the clock until the test is over. `first` and `last` say where it stands in its batch. */
  'tests.run': action({ id: idSchema, first: z.boolean(), last: z.boolean() }).returns<TestResult>(),
  /** Stops counting. */
  'tests.finish': action({}).returns(),
  'tests.coverage': query({}).returns<FunctionCoverage[]>(),
};
