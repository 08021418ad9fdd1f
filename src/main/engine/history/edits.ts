import type { HistoryStore } from '../ports.ts';
import type { InputAhead } from './inputs.ts';

/** An input, and its place among all those of its timeline. */
interface IndexedInput extends InputAhead {
  readonly index: number;
}

/** One thing that the user did to a timeline's inputs. */
export interface InputEdit {
  readonly label: string;
  /** The last serial given out by then. An input with a higher one was made after it. */
  readonly stamp: number;
  readonly removed: readonly IndexedInput[];
  readonly added: readonly IndexedInput[];
}

interface StoredEdits {
  readonly done: InputEdit[];
  readonly undone: InputEdit[];
}

export function editBetween(
  before: readonly InputAhead[],
  after: readonly InputAhead[],
): Pick<InputEdit, 'removed' | 'added'> {
  const onlyIn = (these: readonly InputAhead[], others: readonly InputAhead[]): IndexedInput[] => {
    const shared = new Set(others);
    return these.flatMap((input, index) =>
      shared.has(input) ? [] : [{ serial: input.serial, tick: input.tick, index }],
    );
  };
  return { removed: onlyIn(before, after), added: onlyIn(after, before) };
}

export function inverseOf(edit: InputEdit): InputEdit {
  return { ...edit, removed: edit.added, added: edit.removed };
}

export function applyEdit({ removed, added }: InputEdit, inputs: readonly InputAhead[]): InputAhead[] {
  const gone = new Set(removed.map(({ serial }) => serial));
  const edited = inputs.filter(({ serial }) => !gone.has(serial));
  for (const { serial, tick, index } of added) edited.splice(index, 0, { serial, tick });
  return edited.sort((a, b) => a.tick - b.tick);
}

/** Tells which edits these inputs can take. One that was made on another branch may not fit. */
function fitting(inputs: readonly InputAhead[]): (edit: InputEdit) => boolean {
  const ticks = new Map(inputs.map(({ serial, tick }) => [serial, tick]));
  return ({ removed, added }) =>
    removed.every(({ serial, tick }) => ticks.get(serial) === tick) &&
    added.every(({ serial }) => !ticks.has(serial) || removed.some((input) => input.serial === serial));
}

/** What the user did, in the order in which they did it. A new input needs no entry, since serials give its place. */
export class EditLog {
  private readonly store: HistoryStore;
  private readonly edits: StoredEdits;

  constructor(store: HistoryStore) {
    this.store = store;
    this.edits = store.readValue<StoredEdits>('edits') ?? { done: [], undone: [] };
  }

  get hasUndone(): boolean {
    return this.edits.undone.length > 0;
  }

  /** The latest rewriting that these inputs show. */
  lastDone(inputs: readonly InputAhead[]): InputEdit | undefined {
    const fits = fitting(inputs);
    return this.edits.done.findLast((edit) => fits(inverseOf(edit)));
  }

  lastUndone(inputs: readonly InputAhead[]): InputEdit | undefined {
    return this.edits.undone.findLast(fitting(inputs));
  }

  /** Whether anything was rewritten since this input was made. */
  hasDoneSince(serial: number): boolean {
    return (this.edits.done.at(-1)?.stamp ?? 0) >= serial;
  }

  noteDone(edit: InputEdit): void {
    this.edits.undone.length = 0;
    this.move(edit, this.edits.undone, this.edits.done);
  }

  noteUndone(edit: InputEdit): void {
    this.move(edit, this.edits.done, this.edits.undone);
  }

  noteRedone(edit: InputEdit): void {
    this.move(edit, this.edits.undone, this.edits.done);
  }

  clearUndone(): void {
    if (this.edits.undone.splice(0).length > 0) this.store.writeValue('edits', this.edits);
  }

  private move(edit: InputEdit, from: InputEdit[], to: InputEdit[]): void {
    if (from.includes(edit)) from.splice(from.indexOf(edit), 1);
    to.push(edit);
    this.store.writeValue('edits', this.edits);
  }
}
