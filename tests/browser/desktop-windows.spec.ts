// Menus, closing and the ways out of trouble, under the stand-in for Electron.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';

const via = 'stand-in';
const on = (platform) => ({ via, env: { STAND_IN_PLATFORM: platform } });
const lastDialog = async (app) => (await app.running.control('dialogs')).at(-1);

async function startLongJob(app) {
  await app.run('schedule every 1 run say tock');
  app.run('tick step 2000000000').catch(() => {});
  await expect.poll(() => app.running.control('calls', 'setProgressBar')).not.toEqual([]);
}

function extension(app, text) {
  const path = join(app.folder, 'mine.js');
  writeFileSync(path, text);
  return [path];
}

test('on a Mac, tells a key that was passed on from a choice, and works with no window', async ({ app }) => {
  const page = await app.open({ ...on('darwin'), commands: ['setblock 0 0 0 stone'] });
  const { control, nextPage } = app.running;
  await control('click', 'Undo', { by: 'Cmd key' });
  await control('click', 'Settings…', { by: 'mouse' });
  await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
  expect([await control('calls', 'undo'), await app.run('count')]).toEqual([[[]], { 'minecraft:stone': 1 }]);

  await page.close();
  await expect.poll(() => control('windows')).toEqual([]);
  const [fresh] = await Promise.all([nextPage(), control('click', 'New Project…', { by: 'Cmd key' })]);
  await expect(fresh.getByRole('dialog', { name: 'New project' })).toBeVisible();

  await app.running.newWindow();
  await control('emitOnWindow', 2, 'focus');
  const raised = (await control('calls', 'focus')).length;
  await control('emit', 'activate', true);
  await control('emit', 'activate', false);
  expect((await control('calls', 'focus')).slice(raised)).toEqual([[2]]);
});

test('on Windows, has the installer’s identity, safe keys, and closes projects at shutdown', async ({
  app,
}) => {
  await app.open({ ...on('win32'), commands: ['setblock 0 0 0 stone'] });
  const { control, ended } = app.running;
  expect(await control('calls', 'setAppUserModelId')).toEqual([['app.tickstone.Tickstone']]);
  expect(await control('calls', 'setAboutPanelOptions')).toMatchObject([
    [{ applicationName: 'Tickstone', applicationVersion: expect.stringMatching(/^\d/) }],
  ]);
  const keys = (await control('menu')).map((item) => item.keys);
  expect(keys.filter((each) => /Ctrl\+[QWR]$/.test(each))).toEqual([]);
  expect(keys).toEqual(expect.arrayContaining(['CmdOrCtrl+=', 'CmdOrCtrl+Plus']));
  await app.request('app.setPreference', { key: 'keys.file.export', value: 'Mod+Alt+ArrowUp' });
  expect(await control('menu')).toContainEqual(
    expect.objectContaining({ id: 'file.export', keys: 'CmdOrCtrl+Alt+Up' }),
  );

  expect(existsSync(`${app.path}-wal`)).toBe(true);
  await control('emitOnWindow', 1, 'session-end');
  await ended;
  expect(existsSync(`${app.path}-wal`)).toBe(false);
});

test('has each window’s place remembered under a name of its own', async ({ app }) => {
  const first = await app.start({ via, switches: ['--no-sandbox'] });
  const { control, newWindow } = app.running;
  await newWindow();
  await first.close();
  await expect.poll(() => control('windows')).toHaveLength(1);
  await newWindow();
  expect(await control('windows')).toMatchObject([
    { name: 'window-2', windowStatePersistence: true },
    { name: 'window-1', windowStatePersistence: true },
  ]);
});

test('shows a job in the taskbar, and asks before closing stops it', async ({ app }) => {
  const page = await app.open({ via });
  const { control, ended } = app.running;
  await startLongJob(app);
  await control('close', 1);
  await control('quit');
  await expect(app.request('app.close')).rejects.toThrow('Cancelled');
  expect(await control('dialogs')).toMatchObject(Array(3).fill({ message: 'Tickstone is still working' }));
  await expect(page).toHaveTitle(/^Test/);

  await app.request('job.cancel');
  await expect.poll(async () => (await control('calls', 'setProgressBar')).at(-1)).toEqual([-1]);
  app.run('tick step 2000000000').catch(() => {});
  await expect.poll(async () => (await control('calls', 'setProgressBar')).at(-1)[0]).toBeGreaterThan(-1);
  await control('answer', 'Stop and Close');
  await control('quit');
  await ended;
  expect(await app.cli('run', app.path, '-c', 'tick query')).toBe('0\n');
});

test('does not ask where another window keeps the job going', async ({ app }) => {
  await app.open({ via });
  await app.newWindow();
  await startLongJob(app);
  await app.running.control('close', 2);
  expect([await app.running.control('windows'), await lastDialog(app)]).toMatchObject([[{}], undefined]);
});

test('keeps a function that was typed but not saved', async ({ app }) => {
  const shown = async (page) => {
    await page.getByRole('tab', { name: 'Functions' }).click();
    return page.getByRole('textbox', { name: 'Commands of map:gate' });
  };
  const page = await app.open({ via, commands: ['function define map:gate say old'] });
  await expect(await shown(page)).toHaveText('say old');
  await page.getByRole('textbox', { name: 'Commands of map:gate' }).fill('say new');
  await expect.poll(() => app.request('functions.drafts')).toEqual({ 'map:gate': 'say new' });

  const again = await app.restart();
  await expect(again.getByRole('textbox', { name: 'Commands of map:gate' })).toHaveText('say new');
  expect(await app.run('function show map:gate')).toBe('say old\n');
  await again.getByRole('button', { name: 'Discard' }).click();
  await expect.poll(() => app.request('functions.drafts')).toEqual({});
});

test('offers a way out of a hung page', async ({ app }) => {
  await app.open({ via });
  const { control, nextPage, ended, asked } = app.running;
  await control('emitOnPage', 1, 'unresponsive');
  expect((await lastDialog(app)).message).toContain('not responding');

  await control('answer', 'Reload');
  const [reloaded] = await Promise.all([nextPage(), control('emitOnPage', 1, 'unresponsive')]);
  await expect(reloaded).toHaveTitle(/^Test/);
  const [again] = await Promise.all([nextPage(), control('click', 'Reload Window')]);
  await expect(again).toHaveTitle(/^Test/);

  await control('answer', 'Restart Without Extensions');
  await control('emitOnPage', 1, 'unresponsive');
  await ended;
  expect(asked.at(-1)).toMatchObject(['relaunch', { args: [app.root, '--no-extensions', app.path] }]);
});

for (const each of ['stand-in', 'serve']) {
  test(`starts without extensions, until they are reloaded (${each})`, async ({ app }) => {
    const extensions = extension(app, "export default (api) => api.command('mine').runs('', () => 1);");
    const page = await app.open({ via: each, extensions, switches: ['--no-extensions'] });
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText('started without extensions');
    await expect(app.run('mine')).rejects.toThrow('Unknown command');
    expect(await app.run('extension reload', 'mine')).toBe(1);
  });
}

test('quits though a project’s thread will not end', async ({ app }) => {
  await app.open({ via, extensions: extension(app, 'export default () => void (process.exit = () => {});') });
  await app.running.control('hurry');
  await app.quit();
  expect(app.log).toContain('A project did not close in time');
});
