import { expect, test } from './support/fixtures.ts';
import { runAction } from './support/window.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('by keyboard alone, blocks are found and the window is arranged, and it is all remembered', async ({
  app,
}) => {
  let page = await app.open();
  const { keyboard } = page;
  const inHand = () => page.getByRole('toolbar', { name: 'Hotbar' }).getByRole('button', { pressed: true });
  await expect(page.getByTestId('viewport')).toBeFocused();

  await keyboard.press('3');
  await keyboard.press('ControlOrMeta+B');
  await expect(page.getByLabel('Search blocks')).toBeFocused();
  await keyboard.type('lamp red');
  await keyboard.press('Enter');
  await expect(inHand()).toHaveAccessibleName('Redstone lamp');
  await keyboard.press('2');
  await keyboard.press('ControlOrMeta+B');
  await keyboard.type('birch s');
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await keyboard.press(key);
  await expect(inHand()).toHaveAccessibleName('Birch sign');
  await expect(inHand().locator('img')).toBeVisible();

  await page.getByRole('separator', { name: 'Resize side panels' }).press('ArrowLeft');
  await keyboard.press('ControlOrMeta+J');
  await runAction(page, 'light dark');
  await keyboard.press('F2');
  await keyboard.press('F6');
  await expect(page.locator('[data-region]:focus-within')).toHaveCount(1);
  await expect(page.getByTestId('viewport')).not.toBeFocused();

  await keyboard.press('?');
  const sheet = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(sheet).toContainText('New schedule');
  // Enter belongs to whichever step the tool in hand is at, and Place and Paste turn what they hold.
  const shortcuts = (await sheet.getByRole('definition').allTextContents()).filter(
    (keys) => !/^(Enter|[RXYZ]|Shift[RZ])$/.test(keys),
  );
  expect(
    shortcuts.filter((keys, index) => shortcuts.indexOf(keys) !== index),
    'shortcuts that clash',
  ).toEqual([]);
  await keyboard.press('Escape');

  page = await app.restart();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(page.getByRole('region', { name: 'Bottom panels' })).toBeHidden();
  await expect(page.getByRole('separator', { name: 'Resize side panels' })).toHaveAttribute(
    'aria-valuenow',
    '336',
  );
  await expect(page.getByRole('group', { name: 'Recent blocks' }).getByLabel('Redstone lamp')).toBeVisible();
  await page.keyboard.press('2');
  await expect(inHand()).toHaveAccessibleName('Birch sign');
});

test('a long job can be cancelled, and a lost connection fixes itself', async ({ app, context }) => {
  let [online, socket] = [true, undefined];
  await context.routeWebSocket(/socket/, (route) =>
    online ? (socket = route).connectToServer() : route.close(),
  );
  const page = await app.open({
    via: 'serve',
    commands: ['schedule every 1 run swap 0 0 0 15 15 15 air stone'],
  });
  await page.getByRole('tab', { name: 'Schedules' }).click();
  const before = await app.run('hash');

  const job = app.run('tick step 100000000').catch((error) => error.message);
  await page.getByRole('contentinfo').getByRole('button', { name: 'Cancel' }).click();
  expect(await job).toContain('Cancelled');
  await expect(page.getByRole('progressbar')).toBeHidden();
  expect(await app.run('hash')).toBe(before);

  online = false;
  await socket.close();
  await expect(page.getByRole('alert')).toContainText('Connection lost');
  online = true;
  await expect(page.getByText('Connection lost')).toBeHidden();
  await app.run('schedule in 5 run say back');
  await expect(page.getByText('2 pending')).toBeVisible();
});

test('the demo comes with a guide, which follows what the user does and is shown once', async ({ app }) => {
  const page = await app.start();
  const guide = page.getByRole('region', { name: 'Guide' });
  await page.getByRole('button', { name: 'Try the demo' }).dblclick();
  await guide.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByRole('list', { name: 'Pending schedules' })).toContainText('gate');
  await page.keyboard.press('Space');
  await expect(guide.getByRole('img', { name: 'Done' })).toBeVisible();
  await guide.getByRole('button', { name: 'Close the guide' }).click();

  await runAction(page, 'Close project');
  await expect(page.getByRole('region', { name: 'Recent projects' }).getByRole('button')).toHaveCount(1);
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await expect(page.getByTestId('viewport')).toBeVisible();
  await expect(guide).toBeHidden();
});

test('a shortcut that comes hard on the closing of a dialog is not lost', async ({ app }) => {
  const page = await app.start();
  await page.keyboard.press('ControlOrMeta+K');
  await page.getByLabel('Search commands').fill('stale');
  // A busy browser hands over waiting keys before a dialog's `close` event, which this makes certain.
  await page.getByRole('dialog').evaluate(async (dialog) => {
    const closed = new Promise((resolve) => dialog.addEventListener('close', resolve));
    dialog.requestClose();
    await Promise.resolve();
    dispatchEvent(new KeyboardEvent('keydown', { key: 'k', code: 'KeyK', ctrlKey: true }));
    await closed;
  });
  await expect(page.getByLabel('Search commands')).toHaveValue('');

  await page.mouse.click(5, 700);
  await expect(page.getByRole('dialog')).toBeHidden();
});
