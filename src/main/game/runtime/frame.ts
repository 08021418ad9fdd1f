import type { LinkedLine } from './linked.ts';
import type { ResultListener, Source } from './source.ts';
import type { Call, TracedLine } from './tracer.ts';

/** One call of a function. */
export class CallFrame {
  readonly lines: readonly LinkedLine[];
  readonly source: Source;
  /** Told what it returns. A function that only ends tells nobody. */
  readonly listener: ResultListener | undefined;
  /** How many of its lines have begun, or -1 while it waits its turn. */
  next = -1;
  /** The height that the stack drops to when it returns. */
  base: number;
  /** These two are set only while a tracer follows. */
  readonly call: Call | undefined;
  traced: TracedLine | undefined;

  constructor(
    lines: readonly LinkedLine[],
    source: Source,
    listener: ResultListener | undefined,
    base: number,
    call: Call | undefined,
  ) {
    this.lines = lines;
    this.source = source.listener ? { ...source, listener: undefined } : source;
    this.listener = listener;
    this.base = base;
    this.call = call;
    this.traced = call?.caller;
  }
}
