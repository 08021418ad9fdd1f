// Events as one extension sees them: its listeners run in its name, and go when it does.
import type { EventDefiner, ExtensionApi, Listenable, ListenOptions } from 'tickstone';
import { UserError } from '../errors.ts';
import type { Channel } from '../events/channel.ts';
import { CancellableEvent, CombinedEvent, PlainEvent, VerdictEvent } from '../events/kinds.ts';
import type { Scope } from './scope.ts';

/** The declarations in `tickstone` give each event its true type. */
type AnyChannel = Pick<Channel<never, never, never, never>, 'on' | 'monitor' | 'stream' | 'trigger'>;
type Listener = (event: never, ...more: never[]) => unknown;
export type AnyListenable = Listenable<object, Listener, unknown>;

/** Calls a listener with what it has heard. */
export type Invoker = (listener: Listener, event: never) => unknown;

/** The events that extensions have defined, by id. */
export type DefinedEvents = Map<string, { readonly kind: string; readonly channel: unknown }>;

export function listenable(scope: Scope, events: unknown, invoke?: Invoker): AnyListenable {
  const channel = events as AnyChannel;
  const call: Invoker =
    invoke ??
    ((listener, event) => {
      const reply = scope.guard(() => listener(event));
      if (reply instanceof Promise) reply.catch(scope.report);
      return reply;
    });
  return {
    on(listener: Listener, options?: ListenOptions) {
      if (typeof listener !== 'function')
        throw new UserError(`A listener must be a function, but is ${listener}`);
      return scope.own(() => channel.on((event) => call(listener, event) as never, options, scope.report));
    },
    monitor: (monitor) =>
      scope.own(() =>
        channel.monitor((event, outcome) => scope.guard(() => monitor(event, outcome)), scope.report),
      ),
    stream: ({ signal = scope.signal, ...options } = {}) =>
      channel.stream({ ...options, signal: AbortSignal.any([signal, scope.signal]) }),
  };
}

/** All of `ExtensionApi` that is about events. */
export function eventApi<BuiltIn>(
  scope: Scope,
  events: Record<keyof BuiltIn, AnyListenable>,
  defined: DefinedEvents,
): Omit<ExtensionApi<BuiltIn>, 'notify'> {
  return {
    signal: scope.signal,
    events: events as BuiltIn,
    defineEvent: definer(scope, defined),
    listen(handlers: object, options?: ListenOptions) {
      const own = [...defined].map(([id, { channel }]) => [id, listenable(scope, channel)] as const);
      const known = new Map([...Object.entries<AnyListenable>(events), ...own]);
      const stray = Object.keys(handlers).find((name) => !known.has(name));
      // An instance of a class has fields of its own beside its handlers.
      if (stray && Object.getPrototypeOf(handlers) === Object.prototype)
        throw new UserError(`There is no event "${stray}". There are: ${[...known.keys()].join(', ')}.`);
      const stops = [...known].flatMap(([name, event]) => {
        const listener = Reflect.get(handlers, name) as Listener | undefined;
        return listener ? event.on(listener.bind(handlers), options) : [];
      });
      return () => stops.forEach((stop) => stop());
    },
  };
}

function definer(scope: Scope, defined: DefinedEvents): EventDefiner {
  function define(id: string, kind: string, fresh: unknown): never {
    scope.checkId(id, 'an event');
    const shared = defined.get(id) ?? { kind, channel: fresh };
    if (shared.kind !== kind) throw new UserError(`${id} is already defined as a ${shared.kind} event`);
    defined.set(id, shared);
    const channel = shared.channel as AnyChannel;
    return { ...listenable(scope, channel), trigger: (payload: never) => channel.trigger(payload) } as never;
  }
  return {
    plain: (id) => define(id, 'plain', new PlainEvent()),
    cancellable: (id) => define(id, 'cancellable', new CancellableEvent()),
    verdict: (id) => define(id, 'verdict', new VerdictEvent()),
    combined: (id, combine) => define(id, 'combined', new CombinedEvent(combine)),
  };
}
