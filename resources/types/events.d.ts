/** Takes back what was registered. Everything an extension registers is also taken back when it unloads. */
export type Dispose = () => void;

/** Higher runs first, and ties run in the order of registration. The names stand for 200, 100, 0, -100 and -200. */
export type Priority = 'highest' | 'high' | 'normal' | 'low' | 'lowest' | number;

export interface ListenOptions {
  readonly priority?: Priority;
  /** Leaves this listener out while the event is cancelled. */
  readonly skipCancelled?: boolean;
}

export interface StreamOptions {
  /** Ends the stream. */
  readonly signal?: AbortSignal;
  /** How many events may wait to be read; 1,024 by default. Beyond that, the oldest are dropped. */
  readonly buffer?: number;
  /** Told how many events were dropped, just before the next one is read. */
  readonly onDropped?: (count: number) => void;
}

/** What came of triggering an event. */
export interface Outcome<Value = void> {
  readonly value: Value;
  readonly isCancelled: boolean;
  /** Why it was cancelled, if the listener said. */
  readonly reason: string | undefined;
  ifCancelled(run: (outcome: Outcome<Value>) => void): Branched<Value>;
  ifNotCancelled(run: (outcome: Outcome<Value>) => void): Branched<Value>;
}

export interface Branched<Value> extends Outcome<Value> {
  /** Runs if no branch before it in the chain did. */
  otherwise(run: (outcome: Outcome<Value>) => void): Outcome<Value>;
}

/** What a cancellable event has besides its payload. Later listeners still run, and may change their mind. */
export interface Cancellation {
  readonly isCancelled: boolean;
  cancel(reason?: string): void;
  uncancel(): void;
}

/** The first verdict other than `pass` ends the dispatch, and `fail` cancels. */
export type Verdict = 'pass' | 'success' | 'fail';

export interface Listenable<Payload, Listener = (event: Payload) => void, Value = void> {
  on(listener: Listener, options?: ListenOptions): Dispose;
  /** Runs after every listener, sees how things ended, and can change nothing. */
  monitor(monitor: (event: Readonly<Payload>, outcome: Outcome<Value>) => void): Dispose;
  /** For `for await`: the events that were not cancelled, in order. A slow reader holds nothing up. */
  stream(options?: StreamOptions): AsyncIterable<Readonly<Payload>>;
}

export interface Triggerable<Payload, Listener = (event: Payload) => void, Value = void> extends Listenable<
  Payload,
  Listener,
  Value
> {
  trigger(payload: Payload): Outcome<Value>;
}

/** Makes events of your own. Extensions that define the same id share one event. */
export interface EventDefiner {
  plain<Payload extends object>(id: string): Triggerable<Payload>;
  cancellable<Payload extends object>(
    id: string,
  ): Triggerable<Payload, (event: Payload & Cancellation) => void>;
  verdict<Payload extends object>(id: string): Triggerable<Payload, (event: Payload) => Verdict, Verdict>;
  /** Each listener runs as `combine` reads its reply, so `combine` may stop early. */
  combined<Payload extends object, Reply, Value>(
    id: string,
    combine: (replies: Iterable<Reply>, event: Payload) => Value,
  ): Triggerable<Payload, (event: Payload) => Reply, Value>;
}

/** Listeners for several events at once, by name. */
export type Handlers<Events> = {
  readonly [Name in keyof Events]?: Events[Name] extends { on(listener: infer Listener): Dispose }
    ? Listener
    : never;
};

/** Annotate each listener's parameter with its event's payload. */
export type DefinedHandlers = Readonly<Record<`${string}:${string}`, (event: never) => unknown>>;
