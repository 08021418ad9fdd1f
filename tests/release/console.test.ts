import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corrected } from './corrections.ts';
import { newSandbox, pinPath, readPins, RELEASES } from './pins.ts';
import { promisedOfAnswers } from './promised.ts';

async function expectAnswers(sandbox, pins) {
  const given = await sandbox.converse(
    'a.tickstone',
    pins.map(({ line }) => line),
  );
  for (const [index, answer] of promisedOfAnswers(given).entries()) {
    const place = `Line ${index + 1}, ${answer.line} (${given[index].error ?? 'no error'})`;
    // Objects may gain fields, except that the keys of a count are its data.
    if (answer.line.startsWith('count')) expect(answer.value, place).toEqual(pins[index].value);
    expect(answer, place).toMatchObject(pins[index]);
  }
}

/** Made once, since starting the command line is most of what a test costs. */
let emptyProject;

async function withEmptyProject() {
  const sandbox = newSandbox();
  const path = join(sandbox.folder, 'a.tickstone');
  if (emptyProject) writeFileSync(path, emptyProject);
  else await sandbox.call('new a.tickstone');
  emptyProject ??= readFileSync(path);
  return sandbox;
}

describe.each(RELEASES)('%s', (release) => {
  it.each(readdirSync(pinPath(release, 'console')))('answers as in console/%s', async (file) => {
    const sandbox = await withEmptyProject();
    await expectAnswers(sandbox, corrected(`${release}/console/${file}`, readPins(release, 'console', file)));
  });

  function withStoredProject() {
    const sandbox = newSandbox();
    copyFileSync(pinPath(release, 'stored.tickstone'), join(sandbox.folder, 'a.tickstone'));
    return sandbox;
  }

  it.each(readdirSync(pinPath(release, 'stored')))('has its project answer as in stored/%s', async (file) => {
    const sandbox = withStoredProject();
    await expectAnswers(sandbox, corrected(`${release}/stored/${file}`, readPins(release, 'stored', file)));
    expect(await sandbox.call('check a.tickstone')).toMatchObject({ status: 0 });
  });

  it('keeps the data pack of the world that its project came from', async () => {
    const sandbox = withStoredProject();
    await sandbox.call('export a.tickstone town');
    const functions = readdirSync(join(sandbox.folder, 'town/datapacks/town/data/town/function'));
    expect(functions.sort()).toEqual(['load.mcfunction', 'tick.mcfunction']);
  });
});
