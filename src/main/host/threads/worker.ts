// The entry point of a project's thread.
import { workerData } from 'node:worker_threads';
import { runCreation } from './create.ts';
import type { ThreadData } from './messages.ts';
import { serveProject } from './serve-project.ts';

const data = workerData as ThreadData;
void (data.task === 'open' ? serveProject(data) : runCreation(data));
