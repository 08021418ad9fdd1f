import { UserError } from '#shared/errors.ts';
import type { HistoryStore } from '../ports.ts';
import { applyEdit, editBetween, EditLog, inverseOf, type InputEdit } from './edits.ts';
import type { InputAhead, Inputs, Intent } from './inputs.ts';
import type { Playhead } from './playhead.ts';
import type { Timeline } from './timeline.ts';

/** What becomes of one input. */
export type Rewrite =
  | { readonly remove: number }
  /** What is left out stays as it is. With a new intent it still makes the same tokens and seeds. */
  | { readonly change: number; readonly tick?: number; readonly intent?: Intent }
  | { readonly add: Intent; readonly tick: number };

/** What the rewriter needs of history. */
interface Rewritable {
  readonly playhead: Playhead;
  readonly inputs: Inputs;
  readonly revision: number;
  readonly lastSerial: number;
  readonly setupSerial: number;
  readonly importEnd: number;
  /** Returns its serial. */
  keepIntent(intent: Intent): number;
  /** Goes on in a timeline that parts from this one at a tick. The playhead keeps its own. */
  replaceFuture(timeline: Timeline, from: number, keepOld: boolean): void;
}

/** Changes the inputs of the current timeline at any tick, and takes back what was done last. */
export class Rewriter {
  readonly log: EditLog;
  private readonly history: Rewritable;
  private lastLabel: { readonly key: string; readonly label: string | null } | undefined;

  constructor(history: Rewritable, store: HistoryStore) {
    this.history = history;
    this.log = new EditLog(store);
  }

  /** The inputs that have run and those still to come, in order. */
  allInputs(): InputAhead[] {
    const { playhead, inputs } = this.history;
    return [...[...inputs.backFrom(playhead.lastRun)].reverse(), ...playhead.inputsAhead];
  }

  /** Makes them all as one thing to undo. An input that changes its tick goes after those already there. */
  rewrite(label: string, rewrites: readonly Rewrite[], { keepOld = false } = {}): void {
    const { history } = this;
    const before = this.allInputs();
    const bySerial = new Map(
      before.filter((input) => !this.isImport(input)).map((each) => [each.serial, each]),
    );
    const find = (serial: number): InputAhead => {
      const input = bySerial.get(serial);
      if (!input) throw new UserError(`There is no input ${serial} on this branch`);
      return input;
    };

    const inPlace = new Map<InputAhead, InputAhead[]>();
    const appended: InputAhead[] = [];
    for (const rewrite of rewrites) {
      if ('remove' in rewrite) inPlace.set(find(rewrite.remove), []);
      else if ('add' in rewrite)
        appended.push({ serial: history.keepIntent(rewrite.add), tick: rewrite.tick });
      else {
        const old = find(rewrite.change);
        const { intent, tick = old.tick } = rewrite;
        const identity = history.inputs.intent(old.serial).identity ?? old.serial;
        const changed = { serial: intent ? history.keepIntent({ ...intent, identity }) : old.serial, tick };
        const stays = intent !== undefined && tick === old.tick;
        inPlace.set(old, stays ? [changed] : []);
        if (!stays) appended.push(changed);
      }
    }
    const after = [...before.flatMap((input) => inPlace.get(input) ?? [input]), ...appended];
    after.sort((a, b) => a.tick - b.tick);
    const isSame =
      after.length === before.length && !before.some((input, index) => differ(input, after[index]));
    if (!isSame) this.log.noteDone({ label, stamp: history.lastSerial, ...editBetween(before, after) });
    this.replaceInputs(before, after, keepOld);
  }

  /** The label of what `undoLast` would take back. */
  get last(): string | null {
    const { playhead, inputs, lastSerial, setupSerial, revision } = this.history;
    const [run] = inputs.backFrom(playhead.lastRun);
    // The usual case, which must not cost a walk through all the inputs at each commit.
    if (run?.serial === lastSerial && lastSerial > setupSerial && !this.log.hasDoneSince(lastSerial))
      return inputs.label(lastSerial);
    const key = `${revision} ${lastSerial} ${setupSerial}`;
    if (this.lastLabel?.key !== key)
      this.lastLabel = { key, label: this.lastEdit(this.allInputs())?.label ?? null };
    return this.lastLabel.label;
  }

  undoLast(): InputEdit {
    const before = this.allInputs();
    const edit = this.lastEdit(before);
    if (!edit) throw new UserError('There is nothing to undo');
    this.log.noteUndone(edit);
    this.replaceInputs(before, applyEdit(inverseOf(edit), before), false);
    return edit;
  }

  /** Undefined if `undoLast` has taken nothing back from this timeline. */
  redoLast(): InputEdit | undefined {
    const before = this.allInputs();
    const edit = this.log.lastUndone(before);
    if (!edit) return undefined;
    this.log.noteRedone(edit);
    this.replaceInputs(before, applyEdit(edit, before), false);
    return edit;
  }

  private lastEdit(all: readonly InputAhead[]): InputEdit | undefined {
    const { inputs, setupSerial } = this.history;
    const done = this.log.lastDone(all);
    const index = all.reduce((newest, { serial }, at) => (serial > all[newest].serial ? at : newest), 0);
    if (all.length === 0 || all[index].serial <= Math.max(setupSerial, done?.stamp ?? 0)) return done;
    const { serial, tick } = all[index];
    return { label: inputs.label(serial), stamp: serial, removed: [], added: [{ serial, tick, index }] };
  }

  private isImport(input: InputAhead): boolean {
    return (startOf(input) ?? Infinity) < this.history.importEnd;
  }

  /** Keeps the recording up to the first input that differs. */
  private replaceInputs(before: readonly InputAhead[], after: readonly InputAhead[], keepOld: boolean): void {
    const { playhead } = this.history;
    const { recording } = playhead;
    const found = before.findIndex((input, index) => differ(input, after.at(index)));
    const first = found < 0 ? before.length : found;

    const start = found < 0 ? undefined : startOf(before[first]);
    let [length, from] =
      start === undefined ? [recording.length, playhead.endTick] : [start, before[first].tick];
    const tick = after.at(first)?.tick ?? Infinity;
    if (tick < from) [length, from] = [tick < recording.firstTick ? 0 : recording.endOfTick(tick), tick];

    const timeline = playhead.timelineUntil(length, from);
    const ahead = after
      .slice(before.length - timeline.ahead.length)
      .map(({ serial, tick }) => ({ serial, tick }));
    this.history.replaceFuture({ ...timeline, ahead }, from, keepOld);
  }
}

function differ({ serial, tick }: InputAhead, other: InputAhead | undefined): boolean {
  return serial !== other?.serial || tick !== other.tick;
}

/** Its first record, if it has run. */
function startOf(input: InputAhead & { readonly start?: number }): number | undefined {
  return input.start;
}
