// The built main and preload, under the stand-in for Electron.
import { once } from 'node:events';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { forkMain } from './support/stand-in.ts';

test('is confined, and answers only well-formed requests from its own page', async ({ app }) => {
  const page = await app.start({ via: 'stand-in' });
  const { control } = app.running;
  expect(await control('guards')).toMatchObject({
    preferences: { sandbox: true, contextIsolation: true, nodeIntegration: false },
    prevented: [true, true, true],
    opening: { action: 'deny' },
    permitted: ['clipboard-sanitized-write'],
  });
  expect(await page.evaluate(() => Object.keys(window.tickstoneBridge))).toEqual([
    'request',
    'onPush',
    'pathOf',
  ]);

  const top = { origin: 'tickstone://app', parent: null };
  const refusal = async (...args) => (await control('invoke', ...args)).error?.message;
  expect(await refusal(top, true, 'app.state', {})).toBeUndefined();
  for (const [frame, own] of [
    [null, true],
    [top, false],
    [{ ...top, parent: {} }, true],
    [{ ...top, origin: 'null' }, true],
  ]) {
    expect(await refusal(frame, own, 'app.state', {})).toContain('own windows');
  }
  expect(await refusal(top, true, { length: 1 }, {})).toContain('Unknown request');
  expect(await refusal(top, true, 'app.open', { path: 'a', more: 1 })).toContain('Malformed request');
  expect(await refusal(top, true, 'app.open', { path: 'a'.repeat(2 ** 25) })).toContain('larger than');

  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<b id="b" onclick="window.ran = true"></b>'),
  );
  await page.locator('#b').dispatchEvent('click');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await expect.poll(() => app.errors.length).toBe(1);
  expect(app.errors.pop()).toContain('Content Security Policy');
});

test('opens what menus, dialogs, drops and the system hand it', async ({ app }) => {
  const [one, two] = ['one', 'two & more'].map((name) => join(app.folder, `${name}.tickstone`));
  await Promise.all([one, two].map((path) => app.cli('new', path)));
  const page = await app.start({ via: 'stand-in' });
  const { control } = app.running;

  await control('answer', one);
  await control('click', 'Open Project or File…');
  await expect(page).toHaveTitle(/^one/);
  await app.run('setblock 0 0 0 stone');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeEnabled();
  await control('click', 'Undo');
  await expect.poll(() => app.run('count')).toEqual({});

  await page.evaluate((path) => {
    const files = [Object.assign(new File([], 'dropped'), { path })];
    dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: { files } }));
  }, two);
  await expect(page).toHaveTitle(/^two/);
  expect((await control('menu')).map(({ label }) => label)).toEqual(
    expect.arrayContaining(['one', 'two && more']),
  );

  await control('click', 'Close Project');
  await expect(page).toHaveTitle('Tickstone');
  expect(await control('emit', 'open-file', join(app.folder, 'gone.tickstone'))).toBe(true);
  await expect.poll(async () => (await control('dialogs')).at(-1).detail).toContain('nothing at');

  const second = forkMain(app.root, ['--some-switch', one], { ...app.env, STAND_IN_SECOND: '1' });
  const [[{ second: sent }]] = await Promise.all([once(second, 'message'), once(second, 'exit')]);
  await control('emit', 'second-instance', [], '/', sent);
  await expect(page).toHaveTitle(/^one/);

  const source = globSync(join(import.meta.dirname, '../../src/renderer/**/*.{ts,svelte}'))
    .map((path) => readFileSync(path, 'utf8'))
    .join();
  const unknown = (await control('menu')).filter(
    ({ id }) => id?.includes('.') && !source.includes(`'${id}'`),
  );
  expect(unknown, 'menu items for actions that the window lacks').toEqual([]);

  await app.quit();
  expect(existsSync(`${one}-wal`)).toBe(false);
});

test('shares a project between windows, and brings a crashed page back', async ({ app }) => {
  const page = await app.open({ via: 'stand-in', commands: ['setblock 0 0 0 stone'] });
  const other = await app.newWindow();
  await other.getByRole('button', { name: /^Undo/ }).click();
  await expect(page.getByRole('button', { name: /^Redo/ })).toBeEnabled();
  await other.close();

  const revived = app.running.nextPage();
  const debugging = await page.context().newCDPSession(page);
  debugging.send('Page.crash').catch(() => {});
  await (await revived).getByRole('button', { name: /^Redo/ }).click();
  await expect.poll(() => app.run('count')).toEqual({ 'minecraft:stone': 1 });
});

test('is the command line too, without becoming ready', async ({ app }) => {
  const child = forkMain(app.root, ['--command-line', '--', 'new', join(app.folder, 'a.tickstone')], app.env);
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(await app.cli('check', join(app.folder, 'a.tickstone'))).toContain('is sound');
});

test('keeps the command line out of the Dock', async ({ app }) => {
  const child = forkMain(app.root, ['--command-line', '--', '--version'], {
    ...app.env,
    STAND_IN_PLATFORM: 'darwin',
  });
  const [[message]] = await Promise.all([once(child, 'message'), once(child, 'exit')]);
  expect(message).toEqual({ asked: ['setActivationPolicy', 'prohibited'] });
});
