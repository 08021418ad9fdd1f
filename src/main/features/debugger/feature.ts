import type { debuggingRequests } from '#shared/api/debugging.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { branchesFeature } from './branches/feature.ts';
import { breakpointsFeature } from './breakpoints/feature.ts';
import { EventLog } from './events/event-log.ts';
import { eventsFeature } from './events/feature.ts';
import { Narrator } from './events/narrator.ts';
import { Past } from './past/past.ts';
import { signalsFeature } from './signals/feature.ts';
import { stepsFeature } from './steps/feature.ts';
import { timelineFeature } from './timeline/feature.ts';
import { whyFeature } from './why/feature.ts';

const PARTS = [
  eventsFeature,
  stepsFeature,
  breakpointsFeature,
  whyFeature,
  signalsFeature,
  timelineFeature,
  branchesFeature,
];

/** The debugger. All of it reads the one recorded history. */
export function debuggingFeature(workspace: Workspace): Feature<typeof debuggingRequests> {
  const past = new Past(workspace);
  const narrator = new Narrator(workspace);
  const shared = { workspace, past, narrator, log: new EventLog(past, narrator) };
  const parts = PARTS.map((create) => create(shared));
  return {
    commands: parts.flatMap(({ commands = [] }) => commands),
    requests: Object.assign({}, ...parts.map(({ requests }) => requests)),
  };
}
