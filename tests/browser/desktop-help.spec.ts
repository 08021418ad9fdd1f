// The log, the Help menu, the file manager and updates, under the stand-in for Electron.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, test } from './support/fixtures.ts';

const via = 'stand-in';
const messages = async (app) => (await app.running.control('dialogs')).map(({ message }) => message);

test('logs faults, and copies them for a report with the system’s details', async ({ app, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const page = await app.open({ via });
  const { control } = app.running;
  await control('throw', 'A fault in main');
  await control('throw', 'A fault in main');
  await control('emitOnPage', 1, 'console-message', { level: 'error', message: 'A fault in the page' });
  await expect(app.request('app.open', { path: '~/gone' })).rejects.toThrow('nothing at');
  expect(await messages(app)).toEqual(['Something went wrong in Tickstone']);
  expect(app.errors.splice(0)).toEqual(Array(2).fill(expect.stringContaining('A fault in main')));
  expect(await control('calls', 'crashReporter.start')).toEqual([[{ uploadToServer: false }]]);

  await control('click', 'Report a Problem…');
  await page.getByRole('button', { name: 'Open the log’s folder' }).click();
  await expect.poll(() => control('calls', 'openPath')).toEqual([[join(app.folder, 'tickstone', 'logs')]]);
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect(page.getByText('Copied to the clipboard')).toBeVisible();
  const report = await page.evaluate(() => navigator.clipboard.readText());
  expect(report).toMatch(/^Tickstone \d.*System: .*Graphics: .*in main\s+at .*in the page.*nothing at ~/s);
  expect(report).not.toContain(app.folder);
});

test('shows files in the file manager, opens the manual, and follows the theme', async ({ app }) => {
  const page = await app.open({ via, commands: ['setblock 0 0 0 stone', 'events export events.csv'] });
  const { control } = app.running;
  const shown = async () => (await control('calls', 'showItemInFolder')).flat();
  await page.getByRole('button', { name: 'Show in folder' }).click();
  await expect.poll(shown).toEqual([join(dirname(app.path), 'events.csv')]);
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await control('click', 'Export…');
  await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('button', { name: 'Show in folder' }).click();
  await expect.poll(shown).toContain(join(app.folder, 'tickstone', 'projects', 'Test'));
  await control('click', 'Show Project in Folder');
  await expect.poll(shown).toContain(app.path);

  await page.getByRole('tab', { name: 'Extensions' }).click();
  await page.getByRole('button', { name: 'Open the extensions folder' }).click();
  await expect.poll(() => control('calls', 'openPath')).toHaveLength(1);
  await control('click', 'Manual');
  await control('click', 'Licences');
  expect((await control('calls', 'openPath')).flat()).toEqual([
    join(app.folder, 'tickstone', 'extensions'),
    expect.stringMatching(/getting-started\.md$/),
    expect.stringMatching(/THIRD-PARTY-NOTICES\.md$/),
  ]);

  expect(await control('theme')).toBe('dark');
  await control('click', 'Switch Between Light and Dark');
  await expect.poll(() => control('theme')).toBe('light');
  await app.restart();
  expect(await app.running.control('theme')).toBe('light');
});

test('starts a dialog where the last one ended, and projects in the system’s Documents', async ({ app }) => {
  const documents = join(app.folder, 'OneDrive', 'Dokumente');
  mkdirSync(documents, { recursive: true });
  const config = join(app.folder, 'config');
  const env = { TICKSTONE_HOME: '', APPDATA: config, XDG_CONFIG_HOME: config, STAND_IN_DOCUMENTS: documents };
  await app.start({ via, env });
  const { control } = app.running;
  expect((await app.request('app.state')).projectsFolder).toBe(join(documents, 'Tickstone'));

  await control('answer', join(documents, 'house.schem'));
  for (const purpose of ['file', 'file', 'project']) await app.request('app.choosePath', { purpose });
  const downloads = join(app.folder, 'Downloads');
  expect((await control('dialogs')).map((each) => each.defaultPath)).toEqual([
    downloads,
    documents,
    downloads,
  ]);
});

test('has no update check without a release feed', async ({ app }) => {
  await app.start({ via, env: { STAND_IN_RESOURCES: app.folder } });
  expect(JSON.stringify(await app.running.control('menu'))).not.toContain('Check');
});

test('asks a release feed only when told to, and installs its update on quitting', async ({ app }) => {
  test.skip(process.platform !== 'linux', 'The update is an AppImage');
  const UPDATE = '#!/bin/sh\n# The new app, which is started once as it is installed.\n';
  const sha512 = createHash('sha512').update(UPDATE).digest('base64');
  const requests = [];
  let version = '1.0.0';
  const feed = createServer(({ url, headers }, response) => {
    requests.push({ url, id: headers['x-user-staging-id'] });
    const release = JSON.stringify({ version, files: [{ url: 'Tickstone.AppImage', sha512 }] });
    response.end(url.includes('.yml') ? release : UPDATE);
  }).unref();
  await once(feed.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(feed.address() as { port: number }).port}`;
  writeFileSync(
    join(app.folder, 'app-update.yml'),
    `provider: generic\nurl: ${url}\nupdaterCacheDirName: cache`,
  );
  const APPIMAGE = join(app.folder, 'Tickstone.AppImage');
  writeFileSync(APPIMAGE, 'the old app');

  await app.start({ via, env: { STAND_IN_RESOURCES: app.folder, XDG_CACHE_HOME: app.folder, APPIMAGE } });
  await app.running.control('click', 'Check for Updates…');
  await expect.poll(() => messages(app)).toEqual(['Tickstone 1.0.0 is up to date']);
  expect(requests).toEqual([{ url: expect.stringContaining('.yml'), id: '' }]);

  version = '1.1.0';
  await app.running.control('click', 'Check at Every Start');
  await app.restart();
  await expect.poll(() => messages(app)).toEqual(['Tickstone 1.1.0 is available']);
  expect(requests).toHaveLength(2);

  await app.running.control('answer', 'Download');
  await app.running.control('click', 'Check for Updates…');
  await expect.poll(() => messages(app)).toContain('The update is ready');
  await app.quit();
  feed.close();
  expect(readFileSync(APPIMAGE, 'utf8')).toContain(UPDATE);
});
