// Puts a stored history back at its start, so that the world of a damaged project can be built up again.
import type { HistoryStore, InputRun } from '../ports.ts';
import { Branches } from './branches.ts';
import { readHead, writeHead, type Head } from './head.ts';
import { EMPTY_TIMELINE, type Timeline } from './timeline.ts';

/** The stored head, or where that is lost, the latest input that ran. */
export function lastKnownHead(store: HistoryStore): Head {
  const head = readHead(store);
  const runs = store.readInputRuns();
  const last = runs.at(-1);
  if (head.lastSerial > 0 || !last) return head;
  const lastSerial = runs.reduce((most, { serial }) => Math.max(most, serial), 0);
  return { ...head, timeline: { ...EMPTY_TIMELINE, lastRun: last.id }, tick: last.tick, lastSerial };
}

export function restartOnRecording(store: HistoryStore, head: Head): void {
  writeHead(store, { ...head, tick: 0, position: 0, stop: undefined });
}

/** Every branch keeps its inputs and loses its recording. */
export function restartOnInputs(store: HistoryStore, head: Head, runs: readonly InputRun[]): void {
  const branches = new Branches(store);
  for (const branch of branches.all) if (branch.timeline) branch.timeline = inputsOnly(branch.timeline, runs);
  branches.reviseUnnamed((timeline) => inputsOnly(timeline, runs));
  branches.save();
  restartOnRecording(store, { ...head, timeline: inputsOnly(head.timeline, runs) });
}

/** Where a run is lost, the chain goes on from the nearest earlier one that could have come before it. */
function inputsOnly(timeline: Timeline, runs: readonly InputRun[]): Timeline {
  const ran: InputRun[] = [];
  let wanted = timeline.lastRun ?? 0;
  for (const run of runs.toReversed()) {
    if (run.id > wanted || run.end > (ran.at(-1)?.start ?? Infinity)) continue;
    ran.push(run);
    wanted = run.previous ?? 0;
  }
  return {
    ...EMPTY_TIMELINE,
    ahead: [...ran.reverse().map(({ serial, tick }) => ({ serial, tick })), ...timeline.ahead],
  };
}
