import type { Phase, StepView } from '#shared/api/debugging/steps.ts';

interface QueuedStep extends StepView {
  /** Its place in the whole queue, from 1. */
  readonly turn: number;
}

interface PhaseGroup {
  readonly phase: Phase;
  readonly count: number;
  /** Steps that read the same, in the order in which the first of each runs. */
  readonly alike: readonly (readonly QueuedStep[])[];
}

export function groupQueue(queue: readonly StepView[]): PhaseGroup[] {
  const numbered = queue.map((step, index) => ({ ...step, turn: index + 1 }));
  return [...Map.groupBy(numbered, ({ phase }) => phase)].map(([phase, steps]) => ({
    phase,
    count: steps.length,
    alike: [...Map.groupBy(steps, ({ text }) => text).values()],
  }));
}
