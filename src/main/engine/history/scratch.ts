import type { World } from '../world/world.ts';
import type { BatchLibrary } from './batch-library.ts';
import { Recording } from './recording.ts';
import type { RecordNumber } from './records.ts';

/** Enough to take a scratch run back, even after a crash. */
export interface StoredScratch {
  readonly tip: number | null;
  readonly length: RecordNumber;
  readonly base: RecordNumber;
  /** The library's last batch from before it began. */
  readonly lastKept: number;
}

/** Records that branch off a recording while something is tried, and are then undone and deleted. */
export class Scratch {
  /** Where it leaves the recording that it began from. */
  readonly base: RecordNumber;
  /** Its end is the state of the world. */
  recording: Recording;
  private readonly world: World;
  private readonly library: BatchLibrary;
  private readonly lastKept: number;
  private marked: Recording | undefined;

  /** Sends the journal's records here. The world must stand at `base`. */
  static begin(world: World, library: BatchLibrary, from: Recording, base: RecordNumber): Scratch {
    from.save();
    const stored = { tip: from.tipAt(base), length: base, base, lastKept: library.lastId };
    const scratch = new Scratch(world, library, stored);
    world.journal.sink = scratch.recording;
    return scratch;
  }

  constructor(world: World, library: BatchLibrary, { tip, length, base, lastKept }: StoredScratch) {
    this.world = world;
    this.library = library;
    this.base = base;
    this.lastKept = lastKept;
    this.recording = new Recording(world, library, tip, length);
  }

  get stored(): StoredScratch {
    const { recording, base, lastKept } = this;
    return { tip: recording.tipAt(recording.length), length: recording.length, base, lastKept };
  }

  /** Notes the world as it is. What follows goes on a branch, so that not even a roll-back can lose the mark. */
  mark(): void {
    const { world, library, recording } = this;
    world.journal.flush();
    recording.save();
    this.marked = recording;
    world.journal.sink = this.recording = new Recording(world, library, this.stored.tip, recording.length);
  }

  returnToMark(): void {
    const { recording, marked = recording } = this;
    this.world.journal.flush();
    const shared = recording.sharedWith(marked);
    recording.travel(recording.length, shared);
    marked.travel(shared, marked.length);
    this.recording = marked;
  }

  /** Leaves the world at `base`. */
  discard(): void {
    this.world.journal.flush();
    this.recording.travel(this.recording.length, this.base);
    this.library.deleteAfter(this.lastKept);
  }
}
