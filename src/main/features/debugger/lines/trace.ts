import type { Journal } from '../../../engine/history/journal.ts';
import type { RecordNumber, SourceLine } from '../../../engine/history/records.ts';
import type { Source } from '../../../game/runtime/source.ts';
import type { BranchNumber, Call, TracedLine, Tracer } from '../../../game/runtime/tracer.ts';
import type { Watch } from './watches.ts';

/** A place where the debugger can stop: before a line, before one branch of it, or after the outermost call. */
export interface Point extends TracedLine {
  readonly kind: 'line' | 'branch' | 'end';
  /** Its place in the trace. */
  readonly index: number;
  /** How many calls are under way. */
  readonly depth: number;
  readonly branch: BranchNumber | undefined;
  /** The line whose branch begins here, if one does. */
  readonly fork: Point | undefined;
  /** Where its step begins, and how many records there were by then. */
  readonly step: RecordNumber;
  readonly records: RecordNumber;
}

export interface WatchHit {
  readonly point: Point;
  readonly id: number;
  readonly text: string;
}

/** Every line that a tracer is told of is one of its points. */
export function callerOf({ call }: Point): Point | undefined {
  return call.caller as Point | undefined;
}

/** The points that one run passes, and those at which a watch is hit. */
export class Trace implements Tracer {
  readonly points: Point[] = [];
  current: Point | undefined = undefined;
  /** What began the outermost call under way. */
  origin = '';
  /** Told of each point, while the world stands at it. */
  onPoint: ((point: Point) => void) | undefined = undefined;
  private readonly journal: Journal;
  private readonly watches: readonly Watch[];
  private readonly found: WatchHit[] = [];
  private readonly begun = new WeakSet<Call>();
  private nesting = 0;
  /** The latest line of the outermost call. */
  private outermost: Point | undefined;

  constructor(journal: Journal, watches: readonly Watch[] = []) {
    this.journal = journal;
    this.watches = watches;
  }

  /** In the order of their points. */
  get hits(): WatchHit[] {
    return this.found.toSorted((a, b) => a.point.index - b.point.index);
  }

  enter(label: string): void {
    if (this.nesting++ > 0) return;
    this.origin = label;
    this.lookForChanges(undefined);
  }

  leave(): void {
    this.lookForChanges(this.current);
    const { outermost } = this;
    if (--this.nesting > 0 || !outermost) return;
    this.outermost = undefined;
    this.add('end', outermost.where, outermost.source, outermost.call, 0);
  }

  line(where: SourceLine, source: Source, call: Call): Point {
    this.lookForChanges(this.current);
    const caller = call.caller as Point | undefined;
    const beginsBranch = call.branch !== undefined && !this.begun.has(call);
    if (beginsBranch) this.begun.add(call);
    const depth = (caller?.depth ?? 0) + 1;
    const point = this.add(
      'line',
      where,
      source,
      call,
      depth,
      call.branch,
      beginsBranch ? caller : undefined,
    );
    if (!caller) this.outermost = point;
    for (const watch of this.watches) this.note(watch, point, watch.atLine?.(where, source));
    return point;
  }

  branch(source: Source, branch: BranchNumber): void {
    const { current } = this;
    this.lookForChanges(current);
    if (current) this.add('branch', current.where, source, current.call, current.depth, branch, current);
  }

  cutShort(reason: string): void {
    for (const watch of this.watches) if (watch.atLimit) this.note(watch, this.current, reason);
  }

  private add(
    kind: Point['kind'],
    where: SourceLine,
    source: Source,
    call: Call,
    depth: number,
    branch?: BranchNumber,
    fork?: Point,
  ): Point {
    const { points, journal } = this;
    const [index, step, records] = [points.length, journal.step, journal.sink.length];
    const point = {
      kind,
      index,
      where,
      source,
      call,
      depth,
      branch,
      fork,
      step,
      records,
      outcome: undefined,
    };
    points.push(point);
    this.onPoint?.(point);
    return point;
  }

  /** A change is the doing of the line that was under way, or of its latest branch. */
  private lookForChanges(line: Point | undefined): void {
    if (this.watches.length === 0) return;
    const last = this.points.at(-1);
    const point = line && last?.kind === 'branch' && last.fork === line ? last : line;
    for (const watch of this.watches) this.note(watch, point, watch.change?.());
  }

  private note({ id }: Watch, point: Point | undefined, text: string | undefined): void {
    if (point && text !== undefined) this.found.push({ point, id, text });
  }
}
