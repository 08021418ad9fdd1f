import type { stepRequests, StepState } from '#shared/api/debugging/steps.ts';
import { integer } from '#shared/commands/arguments.ts';
import { UserError } from '#shared/errors.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Debugger } from '../debugger.ts';
import { afterStep } from '../past/time-points.ts';
import { stepState } from './state.ts';
import { seekTo, stepBack, stepForward } from './stepping.ts';

export function stepsFeature(shared: Debugger): Feature<typeof stepRequests> {
  const { workspace, past } = shared;
  const { world, clock } = workspace;

  function move(steps: number): number {
    const { history } = workspace;
    clock.pause();
    for (let done = 0; done < Math.abs(steps); done++) {
      if (steps > 0) stepForward(history, world);
      else stepBack(history);
      if (steps < 0 && history.playhead.position === history.recording.first) break;
      world.reportProgress(done, Math.abs(steps));
    }
    return history.tick;
  }

  function goTo(record: RecordNumber): number {
    const { history } = workspace;
    const { recording } = history;
    if (record < recording.first) throw new UserError(`Record ${record} has been folded away`);
    if (record >= recording.length) throw new UserError(`There is no record ${record} on this branch`);
    clock.pause();
    seekTo(history, afterStep(recording, record));
    workspace.jumped.emit();
    return history.tick;
  }

  const step = command('step').requires('console');
  const count = integer({ min: 0 });
  const state = (): StepState => past.readNow(stepState(shared));
  return {
    commands: [
      step
        .literal('next')
        .optional('n', count)
        .runs('Goes forward by one firing, scheduled tick, block event or input', ({ n = 1 }) => {
          move(n);
          return state();
        }),
      step
        .literal('back')
        .optional('n', count)
        .runs('Goes back by one step', ({ n = 1 }) => {
          move(-n);
          return state();
        }),
      step
        .literal('goto')
        .argument('record', count)
        .runs('Goes to the step of an event or of a link in a chain', ({ record }) => {
          goTo(record);
          return state();
        }),
      step.literal('query').runs('Gives the step just run, and what is still queued', () => state()),
    ],

    requests: {
      'steps.state': ({ queued }) => past.readInSlices(() => stepState(shared, queued)),
      'steps.move': ({ steps }) => move(steps),
      'steps.goTo': ({ record }) => goTo(record),
    },
  };
}
