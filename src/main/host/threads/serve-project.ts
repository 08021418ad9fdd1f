import { receiveMessageOnPort } from 'node:worker_threads';
import type { Reply } from '#shared/api/contract.ts';
import { messageOf, toErrorData } from '#shared/errors.ts';
import { asNobody, blameStray } from '../../extensions/loader/ownership.ts';
import { ExtensionWatch } from '../../project/extension-watch.ts';
import type { Client } from '../../project/feature.ts';
import { Project } from '../project.ts';
import type { FromThread, ThreadData, ToThread } from './messages.ts';

/** Opens a project in this thread, and answers its host until told to close. */
export async function serveProject({
  options,
  port,
  watch: cells,
}: ThreadData & { task: 'open' }): Promise<void> {
  const send = (message: FromThread): void => port.postMessage(message);
  const reply = (id: number, reply: Reply): void => send({ type: 'reply', id, reply });
  const refuse = (id: number, error: unknown): void => reply(id, { ok: false, error: toErrorData(error) });
  const watch = new ExtensionWatch(cells, (names) => send({ type: 'extensions', names }));

  let project: Project;
  try {
    project = await Project.open(options, watch);
  } catch (error) {
    refuse(0, error);
    return port.close();
  }
  const clients = new Map<number, Client>();

  // A query is answered without a promise, since long work would hold that up.
  function answer({ id, method, params }: ToThread & { type: 'request' }, client: Client): void {
    const accept = (value: unknown): void => reply(id, { ok: true, value });
    try {
      const result: unknown = project.request(method, params as never, client);
      if (result instanceof Promise) result.then(accept).catch((error) => refuse(id, error));
      else accept(result);
    } catch (error) {
      refuse(id, error);
    }
  }

  function receive(message: ToThread): void {
    if (message.type === 'close') {
      project.workspace.jobs.cancel();
      setImmediate(() => void project.close().finally(() => process.exit()));
    } else if (message.type === 'join') {
      const { connection, clientId } = message;
      const client: Client = { id: clientId, push: (push) => send({ type: 'push', connection, push }) };
      clients.set(connection, client);
      project.join(client);
    } else {
      const client = clients.get(message.connection);
      if (!client) return;
      if (message.type === 'request') return answer(message, client);
      clients.delete(message.connection);
      project.leave(client);
    }
  }

  project.workspace.jobs.yieldToQueries = () => {
    watch.beat();
    for (let next; (next = receiveMessageOnPort(port));) {
      // The work that is pausing may be an extension's, but what these requests start is not.
      const { message } = next;
      asNobody(() => receive(message));
    }
  };
  // An extension's stray promise or timer must not take the project down with it.
  for (const event of ['unhandledRejection', 'uncaughtException']) {
    process.on(event, (error, source) => {
      if (!blameStray(error, source)) project.workspace.notify('error', messageOf(error));
    });
  }
  port.on('message', receive);
  reply(0, { ok: true, value: null });
}
