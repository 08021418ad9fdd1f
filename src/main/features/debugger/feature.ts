import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { branchesFeature } from './branches/feature.ts';
import { breakpointsFeature } from './breakpoints/feature.ts';
import type { Debugger } from './debugger.ts';
import { inEitherPast } from './either-past.ts';
import { EventLog } from './events/event-log.ts';
import { eventsFeature } from './events/feature.ts';
import { EventFormatter } from './events/formatter.ts';
import { linesFeature } from './lines/feature.ts';
import { LineDebugger } from './lines/line-debugger.ts';
import { Past } from './past/past.ts';
import { profileFeature } from './profile/feature.ts';
import { screenFeature } from './screen/feature.ts';
import { signalsFeature } from './signals/feature.ts';
import { stateFeature } from './state/feature.ts';
import { stepsFeature } from './steps/feature.ts';
import { timelineFeature } from './timeline/feature.ts';
import { whyFeature } from './why/feature.ts';

/** The debugger. All of it reads the one recorded history. */
export function debuggerFeatures(workspace: Workspace): Feature[] {
  const shared = debuggerOver(workspace, new Past(workspace));
  const soFar = debuggerOver(workspace, new Past(workspace, true));
  const lines = new LineDebugger(workspace);
  return [
    inEitherPast(eventsFeature, shared, soFar),
    stepsFeature(shared),
    linesFeature(shared, lines),
    profileFeature(workspace, lines),
    breakpointsFeature(shared, lines),
    inEitherPast(whyFeature, shared, soFar),
    signalsFeature(shared),
    stateFeature(soFar),
    screenFeature(soFar),
    timelineFeature(shared),
    branchesFeature(shared),
  ];
}

function debuggerOver(workspace: Workspace, past: Past): Debugger {
  const formatter = new EventFormatter(workspace, past);
  return { workspace, past, formatter, log: new EventLog(past, formatter) };
}
