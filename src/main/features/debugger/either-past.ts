import type { Client, Feature } from '../../project/feature.ts';
import type { Debugger } from './debugger.ts';

type Handler = (params: { readonly until?: number }, client: Client) => unknown;

/**
 * A feature that reads up to the playhead, which inside a function includes the lines run so far. A request whose
 * `until` names another moment is answered from the recording, so that a held list or chain outlasts a stop.
 */
export function inEitherPast(
  make: (shared: Debugger) => Feature,
  recorded: Debugger,
  soFar: Debugger,
): Feature {
  const [present, other] = [make(soFar), make(recorded)];
  const route =
    (method: string): Handler =>
    (params, client) => {
      const { position, stop } = recorded.workspace.history.playhead;
      const { requests } = stop && (params.until ?? position) === position ? present : other;
      return (requests as Record<string, Handler>)[method](params, client);
    };
  return {
    ...present,
    requests: Object.fromEntries(Object.keys(present.requests).map((method) => [method, route(method)])),
  };
}
