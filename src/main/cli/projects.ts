// The command line reaches a project through a thread, as a window does: it gets progress, cancel and the watchdog.
import { resolve } from 'node:path';
import type { Params, ProjectMethod, Result } from '#shared/api/contract.ts';
import type { StreamedRows } from '#shared/api/core.ts';
import { Cancelled, fromErrorData, UserError } from '#shared/errors.ts';
import type { Creation } from '../host/threads/messages.ts';
import { createInThread, ProjectHost } from '../host/threads/project-host.ts';
import { userFolders } from '../project/folders.ts';
import { WORKER } from '../project/installation.ts';
import { report, showPush, stopped } from './terminal.ts';

/** No more rows are asked for until it resolves. */
type TakeRows = (rows: StreamedRows) => Promise<void>;

export type Ask = <M extends ProjectMethod>(
  method: M,
  params: Params<M>,
  takeRows?: TakeRows,
) => Promise<Result<M>>;

export async function makeProject(path: string, creation: Creation, force = false): Promise<void> {
  const task = { path: resolve(path), force, creation };
  const warnings = await createInThread(WORKER, task, { onPush: showPush, signal: stopped });
  for (const warning of warnings) report(`warning: ${warning}`);
}

export async function withProject<Value>(
  path: string,
  extensions: readonly string[] = [],
  use: (ask: Ask) => Promise<Value>,
): Promise<Value> {
  const host = await ProjectHost.open(WORKER, {
    path: resolve(path),
    extensions,
    userFolder: userFolders().user,
  });
  let takeRows: TakeRows | undefined;
  /** Progress would be drawn into the middle of a list. */
  let listing = false;
  const connection = host.connect('command-line', (push) => {
    if (push.type === 'rows') {
      listing = true;
      void takeRows?.(push.payload).then(() => connection.request('console.rowsTaken', {}));
    } else if (!listing || push.type !== 'job') showPush(push);
  });
  stopped.addEventListener('abort', () => void connection.request('job.cancel', {}));
  const ask: Ask = async (method, params, take) => {
    if (stopped.aborted) throw new Cancelled();
    [takeRows, listing] = [take, false];
    const reply = await connection.request(method, params);
    if (!reply.ok) throw fromErrorData(reply.error);
    return reply.value;
  };
  try {
    if (extensions.length > 0) await insistOn(extensions, ask);
    return await use(ask);
  } finally {
    await host.close();
  }
}

/** Ticks that ran without an extension that was asked for would be recorded as if all were well. */
async function insistOn(paths: readonly string[], ask: Ask): Promise<void> {
  const { extensions } = await ask('extensions.list', {});
  const off = extensions.filter(({ path, state }) => state !== 'running' && paths.includes(path));
  if (off.length === 0) return;
  throw new UserError(`Nothing was done, since ${off.map(({ path }) => path).join(' and ')} did not load`);
}
