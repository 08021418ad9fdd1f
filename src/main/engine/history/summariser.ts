import type { BatchInfo } from '../ports.ts';
import type { BatchLibrary } from './batch-library.ts';
import type { Batch } from './batch.ts';
import { RecordCursor } from './cursor.ts';
import { NetEffect } from './net-effect.ts';
import { SUMMARY_FANOUT, type Leg, type Routes } from './routes.ts';

/** Where little is overwritten, a summary would only store the same changes again. */
const WORTHWHILE_SHARE = 1 / 3;
/** After summaries that were not worthwhile, one in this many is still tried. */
const MAX_WAIT = 16;
/** Bounds the time and memory that making one summary can take. */
const MAX_SUMMARY_BYTES = 16 * 2 ** 20;
/** A batch of more records, which only moves are light enough to make, is too large to keep until its summary. */
const CROWDED_RECORDS = 8192;

const isCrowded = ({ start, end }: BatchInfo): boolean => end - start > CROWDED_RECORDS;

interface SummarisedRecording {
  readonly chain: readonly BatchInfo[];
  readonly routes: Routes;
  borrow(leg: Leg): RecordCursor;
}

/** Makes the summaries of a recording as it grows. */
export class Summariser {
  private readonly recording: SummarisedRecording;
  private readonly library: BatchLibrary;
  /** By width, the depth until which no summary is tried. The wait grows with each that was not worthwhile. */
  private readonly setbacks = new Map<number, { readonly wait: number; readonly until: number }>();
  /** The net effects of the crowded batches since the last summary was due. */
  private readonly condensed = new Map<BatchInfo, Batch>();

  constructor(recording: SummarisedRecording, library: BatchLibrary) {
    this.recording = recording;
    this.library = library;
  }

  /** Adds those that end with the recording's last batch, which has just been sealed. */
  addAfter(info: BatchInfo): void {
    if (isCrowded(info)) this.condense(info);
    this.addSummaries(info);
    if (info.depth % SUMMARY_FANOUT === 0) this.condensed.clear();
  }

  /** Sums a batch up while it is at hand, and lets go of the one before, whose memory then serves the next. */
  private condense(info: BatchInfo): void {
    const { recording, library } = this;
    const net = new NetEffect();
    net.add(recording.borrow({ info, from: info.start, to: info.end }));
    this.condensed.set(info, net.toBatch());
    const previous = recording.chain.at(-2);
    if (previous && isCrowded(previous)) library.release(previous);
    library.finishWrites(1);
  }

  private addSummaries({ id, depth, end }: BatchInfo): void {
    const { recording, library, setbacks } = this;
    for (let width = SUMMARY_FANOUT; depth % width === 0; width *= SUMMARY_FANOUT) {
      const first = recording.chain.at(-width);
      if (first?.kind !== 'records') return;
      const setback = setbacks.get(width);
      if (setback && depth < setback.until) continue;
      const { start, tick } = first;
      const legs = recording.routes.between(start, end);
      const bytes = legs.reduce((sum, { info }) => sum + info.bytes, 0);
      if (legs.length > SUMMARY_FANOUT ** 2 || bytes > MAX_SUMMARY_BYTES) return;

      const net = this.sumUp(legs, (end - start) * WORTHWHILE_SHARE);
      if (net) {
        setbacks.delete(width);
        for (const { info } of legs) if (info.kind === 'summary') library.release(info);
        // The last stays until next time, since the next batch's outline may look at its end.
        for (const info of recording.chain.slice(-SUMMARY_FANOUT - 1, -1)) library.release(info);
        library.writeLater(
          library.create({ kind: 'summary', parent: id, depth, start, end, tick }),
          net.toBatch(),
        );
      } else {
        const wait = setback ? Math.min(4 * setback.wait, MAX_WAIT) : 1;
        setbacks.set(width, { wait, until: depth + width * wait });
      }
    }
  }

  /** Gives up once it changes more than `limit` things. */
  private sumUp(legs: readonly Leg[], limit: number): NetEffect | undefined {
    const net = new NetEffect();
    for (const leg of legs.toReversed()) {
      const isWhole = leg.from === leg.info.start && leg.to === leg.info.end;
      const condensed = isWhole && this.condensed.get(leg.info);
      net.add(condensed ? RecordCursor.over(condensed) : this.recording.borrow(leg));
      if (net.size > limit) return undefined;
    }
    return net;
  }
}
