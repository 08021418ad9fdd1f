import { expect, it } from 'vitest';
import { newSandbox, readPins, RELEASES } from './pins.ts';
import { promisedOfCall } from './promised.ts';

/** Only Linux can be told that it has no display. Elsewhere this call would open the desktop app. */
const canRun = ({ line }) => process.platform === 'linux' || !/^\S+\.tickstone/.test(line);

it.each(RELEASES)('answers each call as %s did', async (release) => {
  const sandbox = newSandbox();
  for (const pin of readPins(release, 'calls.jsonl').filter(canRun)) {
    expect(promisedOfCall(await sandbox.call(pin.line)), pin.line).toMatchObject(pin);
  }
});
