import { expect, it, onTestFinished } from 'vitest';
import { ProjectThread } from './project-thread.ts';

const SAY_HEAP_LIMIT = `
  import { resourceLimits, workerData } from 'node:worker_threads';
  workerData.port.postMessage({ type: 'reply', id: 0, reply: resourceLimits.maxOldGenerationSizeMb });`;

it('leaves part of the heap to the other threads in Electron', async () => {
  Object.assign(process.versions, { electron: '45.0.0' });
  onTestFinished(() => void Reflect.deleteProperty(process.versions, 'electron'));
  const entry = new URL(`data:text/javascript,${encodeURIComponent(SAY_HEAP_LIMIT)}`);
  const thread = new ProjectThread(entry, {} as never, () => {});
  expect(await thread.ready).toBe(3072);
  await thread.kill();
});
