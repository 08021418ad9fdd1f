import { branchRequests } from './debugging/branches.ts';
import { breakpointRequests, type BreakpointHit } from './debugging/breakpoints.ts';
import { eventRequests } from './debugging/events.ts';
import { lineRequests } from './debugging/lines.ts';
import { profileRequests } from './debugging/profile.ts';
import { signalRequests } from './debugging/signals.ts';
import { stateRequests } from './debugging/state.ts';
import { stepRequests } from './debugging/steps.ts';
import { timelineRequests } from './debugging/timeline.ts';
import { whyRequests } from './debugging/why.ts';

export const debuggingRequests = {
  ...eventRequests,
  ...stepRequests,
  ...lineRequests,
  ...profileRequests,
  ...breakpointRequests,
  ...whyRequests,
  ...signalRequests,
  ...stateRequests,
  ...timelineRequests,
  ...branchRequests,
};

export interface DebuggingPushes {
  /** The playhead has stopped at a breakpoint. */
  breakpoint: BreakpointHit;
}
