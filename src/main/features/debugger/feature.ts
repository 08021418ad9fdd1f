import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { branchesFeature } from './branches/feature.ts';
import { breakpointsFeature } from './breakpoints/feature.ts';
import { EventLog } from './events/event-log.ts';
import { eventsFeature } from './events/feature.ts';
import { EventFormatter } from './events/formatter.ts';
import { Past } from './past/past.ts';
import { signalsFeature } from './signals/feature.ts';
import { stepsFeature } from './steps/feature.ts';
import { timelineFeature } from './timeline/feature.ts';
import { whyFeature } from './why/feature.ts';

/** The debugger. All of it reads the one recorded history. */
export function debuggerFeatures(workspace: Workspace): Feature[] {
  const past = new Past(workspace);
  const formatter = new EventFormatter(workspace);
  const shared = { workspace, past, formatter, log: new EventLog(past, formatter) };
  return [
    eventsFeature(shared),
    stepsFeature(shared),
    breakpointsFeature(shared),
    whyFeature(shared),
    signalsFeature(shared),
    timelineFeature(shared),
    branchesFeature(shared),
  ];
}
