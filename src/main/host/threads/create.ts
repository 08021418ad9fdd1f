import { receiveMessageOnPort } from 'node:worker_threads';
import { toErrorData } from '#shared/errors.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { Jobs } from '../../project/jobs.ts';
import { createDemo } from '../demo.ts';
import { importProject } from '../import-project.ts';
import { createProject } from '../project.ts';
import { recoverProject } from '../recover.ts';
import type { Creation, FromThread, ThreadData } from './messages.ts';

/** Makes a project file, and replies with the warnings that came of it. Any message cancels it. */
export async function runCreation({
  path,
  force,
  creation,
  port,
}: ThreadData & { task: 'create' }): Promise<void> {
  const send = (message: FromThread): void => port.postMessage(message);
  const jobs = new Jobs((payload) => send({ type: 'push', connection: 0, push: { type: 'job', payload } }));
  jobs.yieldToQueries = () => receiveMessageOnPort(port) && jobs.cancel();
  jobs.begin(creation.kind === 'import' ? 'Importing' : 'Making the project');
  try {
    const value = await create(path, force, creation, jobs.reportProgress);
    jobs.end();
    send({ type: 'reply', id: 0, reply: { ok: true, value } });
  } catch (error) {
    jobs.end();
    send({ type: 'reply', id: 0, reply: { ok: false, error: toErrorData(error) } });
  }
}

async function create(
  path: string,
  force: boolean,
  creation: Creation,
  reportProgress: ReportProgress,
): Promise<string[]> {
  switch (creation.kind) {
    case 'import':
      return importProject(creation.source, path, {
        force,
        gameVersion: creation.gameVersion,
        reportProgress,
      });
    case 'recover':
      return recoverProject(creation.source, path, { force, reportProgress });
    case 'demo':
      createDemo(path, { force });
      return [];
    case 'empty':
      createProject(path, { force, ...creation });
      return [];
  }
}
