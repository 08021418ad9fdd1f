// What the schedule form holds, and how that becomes a task and a timing, and back.
import type { Cue } from '#shared/api/cues.ts';
import { operationSchema, type Operation } from '#shared/api/operations.ts';
import type { ScheduleView, Task } from '#shared/api/scheduling.ts';
import { cellBox, cellsIn } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { cadenceOf, type Timing } from '#shared/timing.ts';

export const ACTION_LABELS = {
  set: 'Set blocks',
  swap: 'Swap between two blocks',
  clear: 'Clear blocks',
  use: 'Use a block (lever, door…)',
  say: 'Log a message',
  notify: 'Notify this window',
  camera: 'Move the camera to a view',
  command: 'Run a command',
} as const;

/** A task that came ready-made, from a tool or from a schedule that the form cannot take apart. */
const PREPARED = 'prepared';

export interface What {
  /** A key of `ACTION_LABELS`, `PREPARED`, or the id of an extension's action. */
  action: string;
  /** `kept` is the region that the schedule being changed already has. */
  target: 'selection' | 'block' | 'kept';
  kept: Region;
  pos: Pos;
  block: string;
  otherBlock: string;
  mask: string;
  updates: boolean;
  message: string;
  /** Where the camera is to go. Left out, it is where the camera is as the form is sent. */
  view?: Cue;
  command: string;
  id: number;
  data: string;
  prepared?: Task;
}

export interface When {
  repeats: boolean;
  delay: number;
  every: number;
  /** Ticks until a repeat first fires. Left out, it is one interval. */
  first?: number;
  ends: 'never' | 'times' | 'duration';
  times: number;
  duration: number;
}

export const USUAL_WHEN: When = {
  repeats: false,
  delay: 20,
  every: 20,
  ends: 'never',
  times: 5,
  duration: 200,
};

export function takesRegion({ action }: What): boolean {
  return action === 'set' || action === 'swap' || action === 'clear';
}

export function isExtensions({ action }: What): boolean {
  return action !== PREPARED && !Object.hasOwn(ACTION_LABELS, action);
}

export function takesPos(what: What): boolean {
  return takesRegion(what) ? what.target === 'block' : what.action === 'use' || isExtensions(what);
}

/** Empty for an action that has no place. */
export function regionOf(what: What, selection: Region): Region {
  if (takesPos(what)) return [cellBox(what.pos)];
  if (!takesRegion(what)) return [];
  return what.target === 'kept' ? what.kept : selection;
}

/** What the window adds to the form. */
export interface Setting {
  readonly selection: Region;
  readonly client: string;
  readonly view: Cue | undefined;
}

export function taskOf(what: What, { selection, client, view }: Setting): Task {
  const { action, pos, block, otherBlock, updates } = what;
  const region = regionOf(what, selection);
  if (takesRegion(what) && region.length === 0)
    throw new UserError('Nothing is selected. Drag a box with the Select tool, or choose one block.');
  const doing = (operation: Operation): Task => ({ operation });
  switch (action) {
    case 'set':
      return doing({
        kind: 'fill',
        region,
        pattern: needed(block, 'a block'),
        mask: what.mask.trim() || undefined,
        updates,
      });
    case 'swap':
      return doing({
        kind: 'swap',
        region,
        first: needed(block, 'a block'),
        second: needed(otherBlock, 'a second block'),
        updates,
      });
    case 'clear':
      return doing({ kind: 'delete', region, updates });
    case 'use':
      return doing({ kind: 'use', pos });
    case 'say':
      return doing({ kind: 'say', text: needed(what.message, 'a message') });
    case 'notify':
      return doing({ kind: 'cue', client, cue: { type: 'notice', text: needed(what.message, 'a message') } });
    case 'camera': {
      const cue = what.view ?? view;
      if (!cue) throw new UserError('The 3D view is not running in this window');
      return doing({ kind: 'cue', client, cue });
    }
    case 'command':
      return { command: needed(what.command, 'a command') };
    default:
      return action === PREPARED && what.prepared ? what.prepared : { action, id: what.id, data: what.data };
  }
}

/** The fields that would make this task again. */
export function fieldsOf(task: Task): Partial<What> {
  if ('command' in task) return { action: 'command', command: task.command };
  if ('action' in task) return { action: task.action, id: task.id ?? 0, data: task.data ?? '' };
  const operation = operationSchema.safeParse(task.operation).data;
  if (operation?.kind === 'say') return { action: 'say', message: operation.text };
  if (operation?.kind === 'cue' && operation.cue.type === 'notice')
    return { action: 'notify', message: operation.cue.text };
  if (operation?.kind === 'cue' && operation.cue.type === 'camera')
    return { action: 'camera', view: operation.cue };
  if (operation?.kind === 'use') return { action: 'use', pos: operation.pos };
  if (operation?.kind === 'delete') return { action: 'clear', ...placeOf(operation) };
  if (operation?.kind === 'swap')
    return { action: 'swap', block: operation.first, otherBlock: operation.second, ...placeOf(operation) };
  if (operation?.kind === 'fill' && !operation.shell)
    return { action: 'set', block: operation.pattern, mask: operation.mask ?? '', ...placeOf(operation) };
  return { action: PREPARED, prepared: task };
}

export function timingOf({ repeats, delay, every, first = every, ends, times, duration }: When): Timing {
  if (!repeats) return { delay };
  const start = { every, ...(first !== every && { delay: first }) };
  if (ends === 'never') return start;
  if (ends === 'times') return { ...start, times };
  // A timing's duration would count the wait too.
  return first === every
    ? { every, duration }
    : { ...start, times: Math.max(1, Math.floor(duration / every)) };
}

/** The same firings, as a timing that counts from tick 0. */
export function countedFrom(origin: number, timing: Timing): Timing {
  const { delay, interval, firings } = cadenceOf(timing);
  const repeats = interval > 0 && { every: interval, times: firings === Infinity ? undefined : firings };
  return { delay: origin + delay, ...repeats };
}

export function whenOf({ due, interval, remaining }: ScheduleView, tick: number): When {
  const delay = Math.max(1, due - tick);
  return {
    ...USUAL_WHEN,
    delay,
    ...(interval > 0 && { repeats: true, every: interval, first: delay }),
    ...(interval > 0 && remaining !== null && { ends: 'times', times: remaining }),
  };
}

function placeOf({ region, updates }: { region: Region; updates: boolean }): Partial<What> {
  return cellsIn(region) === 1
    ? { target: 'block', pos: region[0].min, updates }
    : { target: 'kept', kept: region, updates };
}

function needed(typed: string, what: string): string {
  if (typed.trim() === '') throw new UserError(`Give ${what} first`);
  return typed.trim();
}
