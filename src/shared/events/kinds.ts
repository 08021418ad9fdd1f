import type { Cancellation, Outcome, Verdict } from 'tickstone';
import { Channel } from './channel.ts';
import { EventOutcome } from './outcome.ts';

const DONE = new EventOutcome<void>(undefined);

export class PlainEvent<Payload extends object> extends Channel<Payload, Payload, void, void> {
  protected dispatch(payload: Payload): Outcome {
    if (this.hasListeners) Array.from(this.replies(payload));
    return DONE;
  }
}

export class CancellableEvent<Payload extends object> extends Channel<
  Payload,
  Payload & Cancellation,
  void,
  void
> {
  protected dispatch(payload: Payload): Outcome {
    if (!this.hasListeners) return DONE;
    let outcome = DONE;
    const controls: Cancellation = {
      get isCancelled() {
        return outcome.isCancelled;
      },
      cancel: (reason) => void (outcome = new EventOutcome<void>(undefined, true, reason)),
      uncancel: () => void (outcome = DONE),
    };
    // A view, not a copy, so that what listeners write reaches the payload.
    const event = new Proxy(payload, {
      get: (target, key) => Reflect.get(Object.hasOwn(controls, key) ? controls : target, key),
    }) as Payload & Cancellation;
    Array.from(this.replies(event, () => outcome.isCancelled));
    return outcome;
  }
}

export class VerdictEvent<Payload extends object> extends Channel<Payload, Payload, Verdict, Verdict> {
  protected dispatch(payload: Payload): Outcome<Verdict> {
    const verdict = this.replies(payload).find((reply) => reply === 'success' || reply === 'fail') ?? 'pass';
    return new EventOutcome(verdict, verdict === 'fail');
  }
}

export class CombinedEvent<Payload extends object, Reply, Value> extends Channel<
  Payload,
  Payload,
  Reply,
  Value
> {
  combine: (replies: Iterable<Reply>, payload: Payload) => Value;

  constructor(combine: (replies: Iterable<Reply>, payload: Payload) => Value) {
    super();
    this.combine = combine;
  }

  protected dispatch(payload: Payload): Outcome<Value> {
    return new EventOutcome(this.combine(this.replies(payload), payload));
  }
}
