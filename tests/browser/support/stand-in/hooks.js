// Given to `node --import`: from here on, `electron` means the stand-in.
import { registerHooks } from 'node:module';
import { isMainThread } from 'node:worker_threads';

const url = new URL('electron.js', import.meta.url).href;

registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
});

// Projects' threads go on knowing where they really are.
const { STAND_IN_PLATFORM } = process.env;
if (STAND_IN_PLATFORM && isMainThread)
  Object.defineProperty(process, 'platform', { value: STAND_IN_PLATFORM });
