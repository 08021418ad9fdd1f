import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { enter, typeCommand } from './support/window.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const TIMER = join(ROOT, 'resources/extensions/timer.ts');

const show = (page, name) => page.getByRole('tab', { name }).click();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const label = (page, text) => page.getByTestId('viewport').getByText(text, { exact: true });

function install(app, files) {
  const folder = join(app.folder, 'tickstone', 'extensions');
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

test('markers are edited in their panel, seen from afar, and cue the camera', async ({ app }) => {
  const page = await app.open({ commands: ['marker add 4000 70 0 "Far keep" 200'] });
  await typeCommand(page, 'camera 0 90 0 facing 4000 70 0');
  await expect(label(page, 'Far keep')).toBeVisible();

  await show(page, 'Markers');
  await page.getByRole('button', { name: /^Far keep/ }).click();
  const form = page.getByRole('region', { name: 'Chosen marker' });
  await enter(form.getByLabel('Name'), '<b>Tower</b>');
  await enter(form.getByLabel('Position Y'), '75');
  await expect(label(page, '<b>Tower</b>')).toBeVisible();
  await expect
    .poll(() => app.run('marker list'))
    .toMatchObject([{ name: '<b>Tower</b>', pos: [4000, 75, 0] }]);

  expect(await accessibilityFaults(page, '[aria-label="Chosen marker"]')).toEqual([]);

  await press(page, 'Schedule a camera cue to this marker');
  await page.getByRole('form', { name: 'New schedule' }).getByRole('button', { name: 'Schedule' }).click();
  await expect.poll(() => app.run('schedule list')).toHaveLength(1);
  await app.run('schedule in 20 run cue notice Arrived');
  // Once as it is simulated, and once more as it is replayed.
  for (let round = 0; round < 2; round++) {
    await typeCommand(page, 'camera 0 90 0 facing -4000 70 0');
    await expect(label(page, '<b>Tower</b>')).toBeHidden();
    await app.run('tick goto 0', 'tick step 20');
    await expect(page.getByText('Arrived', { exact: true }).first()).toBeVisible();
    await expect(label(page, '<b>Tower</b>')).toBeVisible();
  }
});

test('a function is written, checked and run in its panel, and its record shows in Storages', async ({
  app,
}) => {
  const page = await app.open();
  await show(page, 'Functions');
  await press(page, 'New function');
  await page.keyboard.type('map:mark\n');
  const text = page.getByLabel('Commands of map:mark');
  await text.fill('say hi\nstorage sett map:log 1 2 3 {n:1}');
  await expect(page.getByRole('button', { name: /^Line 2: Expected/ })).toBeVisible();
  await text.fill('say hi\nstorage set map:log 1 2 3 {n:1}');
  await show(page, 'Console');
  await show(page, 'Functions');
  await text.press('ControlOrMeta+Enter');

  await show(page, 'Storages');
  await page.getByRole('button', { name: '1 2 3 {n:1}' }).click();
  await press(page, 'Remove this record');
  await expect.poll(() => app.run('storage list map:log')).toEqual([]);
  expect(await app.run('function show map:mark')).toContain('storage set');
});

for (const via of ['serve', 'desktop']) {
  test(`extensions are added, fail and reload from their panel (${via})`, async ({ app }) => {
    install(app, { 'mine.ts': 'export default () => {};', 'mine.window.ts': 'export default (: void' });
    const page = await app.open({ via });
    await show(page, 'Extensions');
    await expect(page.getByRole('listitem', { name: 'mine' })).toContainText('mine.window.ts, line 1');

    const guide = /^```ts window\n(.*?)^```/ms.exec(
      readFileSync(join(ROOT, 'docs/extensions.md'), 'utf8'),
    )[1];
    install(app, { 'mine.window.ts': guide });
    await press(page, 'Add the example Radar');
    await expect(page.getByRole('listitem', { name: 'radar' })).toContainText('Running');
    await expect(page.getByRole('listitem', { name: 'mine' })).not.toContainText('line 1');
    expect(await accessibilityFaults(page, '[aria-label="Loaded extensions"]')).toEqual([]);

    await app.run(
      'radar add 0 64 0 Home',
      'marker add 9 64 0 Flag',
      'storage set guide:treasure -9 64 0 {gold:7}',
    );
    await typeCommand(page, 'camera 0 80 40 facing 0 64 0');
    for (const text of ['Radar Home', 'Flag', '7 gold']) await expect(label(page, text)).toBeVisible();
    await typeCommand(page, 'declutter');
    await expect(label(page, 'Flag')).toBeHidden();

    await typeCommand(page, 'dawn 2');
    await expect.poll(() => app.run('schedule list')).toHaveLength(1);
    await app.run('tick step 2');
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');

    install(app, { 'mine.window.ts': 'export default () => {};' });
    await app.run('extension reload');
    await expect(label(page, '7 gold')).toBeHidden();
    await expect(label(page, 'Flag')).toBeVisible();
  });
}

test('a window module that never finishes loading is named, and the next one runs', async ({
  app,
  context,
}) => {
  await context.clock.install();
  install(app, {
    'idle.ts': 'export default () => {};',
    'idle.window.ts': `export default () => new Promise(() => (document.body.dataset.loading = 'idle'));`,
    'next.ts': 'export default () => {};',
    'next.window.ts': `export default () => (document.body.dataset.loading = 'next');`,
  });
  const page = await app.open({ via: 'serve' });
  await expect(page.locator('body')).toHaveAttribute('data-loading', 'idle');
  await context.clock.fastForward(10_000);
  await expect(page.locator('body')).toHaveAttribute('data-loading', 'next');
  await show(page, 'Extensions');
  await expect(page.getByRole('listitem', { name: 'idle' })).toContainText('did not finish loading');
});

test('two windows agree after random edits made in both at once', async ({ app }) => {
  const first = await app.open({
    extensions: [TIMER],
    commands: ['setblock 0 64 0 example:timer', 'marker add 0 64 -20 M100'],
  });
  const pages = [first, await app.newWindow()];
  const interval = (page) => page.getByLabel('Interval (ticks)');
  for (const page of pages) {
    await show(page, 'Inspector');
    await press(page, 'Inspect the block in view');
    for (const [axis, value] of Object.entries({ X: '0', Y: '64', Z: '0' }))
      await enter(page.getByLabel(`Inspected ${axis}`), value);
    await expect(interval(page)).toHaveValue('20');
    await typeCommand(page, 'camera 0 90 60 facing 0 64 0');
  }

  const x = fc.integer({ min: -2, max: 2 }).map((step) => step * 12);
  const edit = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(x, fc.nat(99)).map(([at, n]) => `marker add ${at} 64 0 M${n}`) },
    x.map((at) => `marker remove ${at} 64 0`),
    fc.tuple(x, fc.nat(99)).map(([at, n]) => `schedule in 2 run marker add ${at} 64 0 M${n}`),
    fc.integer({ min: 3, max: 99 }).map((n) => `fields 0 64 0 set interval ${n}`),
    fc.constantFrom('use 0 64 0', 'tick step 3', 'tick back', 'redo'),
    // With an edit of its own to take back, so that it never reaches the timer.
    x.map((at) => `marker add ${at} 70 0 M0\nundo`),
  );
  const send = (lines) =>
    Promise.all(
      lines.map((line) => window.tickstoneBridge.request('console.run', { lines: line.split('\n') })),
    );
  const perWindow = (round) =>
    pages.map((page, n) => [page, fc.sample(edit, { numRuns: 25, seed: 2 * round + n }), n]);

  for (let round = 0; round < 3; round++) {
    await Promise.all(
      perWindow(round).map(async ([page, lines, n]) => {
        await Promise.all([page.evaluate(send, lines), enter(interval(page), `${100 + 2 * round + n}`)]);
      }),
    );
    for (const page of pages) {
      await expect(async () => {
        const [fields, markers] = [await app.run('fields 0 64 0'), await app.run('marker list')];
        expect(markers.length).toBeGreaterThan(0);
        expect(await interval(page).inputValue()).toBe(String(fields.interval));
        expect(await page.getByRole('switch', { name: 'Running' }).isChecked()).toBe(fields.running);
        const drawn = await label(page, /^M\d+$/).allTextContents();
        expect(drawn.sort()).toEqual(markers.map(({ name }) => name).sort());
      }).toPass({ timeout: 30_000 });
    }
  }
});
