import type { Phase } from '#shared/api/debugging/steps.ts';

/** In the order in which they run. */
export const PHASES: Readonly<Record<Phase, string>> = {
  function: 'Functions',
  schedule: 'Schedules',
  blockTick: 'Block ticks',
  fluidTick: 'Fluid ticks',
  blockEvent: 'Block events',
  entity: 'Entities',
  blockEntity: 'Block entities',
  test: 'Tests',
  listener: 'Listeners',
  input: 'Inputs',
};
