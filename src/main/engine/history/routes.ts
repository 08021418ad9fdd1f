import type { BatchInfo } from '../ports.ts';
import type { BatchLibrary } from './batch-library.ts';
import type { RecordNumber } from './records.ts';

/** Every 8th batch gets a summary of the last 8, every 64th one of the last 64, and so on. */
export const SUMMARY_FANOUT = 8;

/** Part of a route: a whole summary or fold, or some records of an ordinary batch. */
export interface Leg {
  readonly info: BatchInfo;
  readonly from: RecordNumber;
  readonly to: RecordNumber;
}

interface RoutedRecording {
  readonly chain: readonly BatchInfo[];
  readonly first: RecordNumber;
  indexOf(number: RecordNumber): number;
  endOf(index: number): RecordNumber;
}

/** Finds the batches and summaries that lead through a recording. It reads none of them. */
export class Routes {
  private readonly recording: RoutedRecording;
  private readonly library: BatchLibrary;

  constructor(recording: RoutedRecording, library: BatchLibrary) {
    this.recording = recording;
    this.library = library;
  }

  /** The fewest legs that cover a range, last first. */
  between(from: RecordNumber, to: RecordNumber): Leg[] {
    const { recording } = this;
    const legs: Leg[] = [];
    const usable = ({ start, end }: BatchInfo): boolean =>
      end === to && start < end && start >= from && (start === 0 || start >= recording.first);
    while (to > from) {
      const last = recording.chain[recording.indexOf(to - 1)];
      const info = this.library.summariesEndingWith(last).find(usable) ?? last;
      legs.push({ info, from: Math.max(from, info.start), to });
      to = info.start;
    }
    return legs;
  }

  /** The nearest point at which a summary of each width could end, narrowest first. */
  junctionsNear(position: RecordNumber): RecordNumber[] {
    const { recording } = this;
    const { chain, first } = recording;
    if (position < first) return [];
    const junctions: RecordNumber[] = [];
    const offset = chain[0].depth;
    let depth = offset + recording.indexOf(position);
    for (let width = SUMMARY_FANOUT; width <= chain.length; width *= SUMMARY_FANOUT) {
      depth = Math.round(depth / width) * width;
      if (depth - offset >= chain.length) depth -= width;
      junctions.push(depth < offset ? first : recording.endOf(depth - offset));
    }
    return junctions;
  }
}
