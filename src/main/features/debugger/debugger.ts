import type { Workspace } from '../../project/workspace.ts';
import type { EventLog } from './events/event-log.ts';
import type { EventFormatter } from './events/formatter.ts';
import type { Past } from './past/past.ts';

/** What the parts of the debugger share. */
export interface Debugger {
  readonly workspace: Workspace;
  readonly past: Past;
  readonly formatter: EventFormatter;
  readonly log: EventLog;
}
