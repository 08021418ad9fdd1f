// Menus, the search of the world, containers and keys. Commands only build the set, and read what the world holds.
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { drawn, enter, middleOfView, runAction, typeCommand } from './support/window.ts';

const SET = [
  'setblock 0 64 0 chest[facing=north,type=left] strict',
  'setblock 1 64 0 chest[facing=north,type=right] strict',
  'setblock 300 64 -200 command_block{Command:"say The red key"}',
  'entity add pig -40.5 64 0.5',
  'schedule in 5 as lamp run setblock 0 70 0 glowstone',
];

test('a builder right-clicks, fills a chest, finds things and changes keys', async ({ app }) => {
  let page = await app.open({ commands: SET });
  const { mouse, keyboard } = page;
  const side = page.getByRole('region', { name: 'Side panels' });
  const menu = page.getByRole('menu');
  const choose = (name) => page.getByRole('menuitem', { name }).click();
  const tab = (name) => page.getByRole('tab', { name, exact: true });
  await typeCommand(page, 'camera 0.5 69 -2 facing 0.5 64.8 0.5');
  await drawn(page);
  const { x, y } = await middleOfView(page);

  await test.step('the menu acts on the clicked block, and a drag opens none', async () => {
    await mouse.click(x, y, { button: 'right' });
    await expect(menu).toHaveAccessibleName('Chest · 0 64 0');
    expect(await accessibilityFaults(page, '[role=menu]')).toEqual([]);
    await choose(/^Probe/);
    await expect.poll(() => app.run('probe list')).toMatchObject([{ pos: [0, 64, 0] }]);

    await mouse.move(x, y);
    await mouse.down({ button: 'right' });
    await mouse.move(x + 20, y);
    await mouse.move(x, y);
    await mouse.up({ button: 'right' });
    await tab('Markers').click();
    await expect(menu).toHaveCount(0);
  });

  await test.step('a click brings the inspector forward, but not over a form', async () => {
    await keyboard.press('t');
    await expect(side.getByRole('form')).toBeVisible();
    await mouse.click(x, y);
    await expect(tab('Schedules')).toHaveAttribute('aria-selected', 'true');
    await tab('Markers').click();
    await mouse.click(x, y);
    await expect(side.getByRole('radio', { name: /^Slot/ })).toHaveCount(54);
  });

  await test.step('a double chest', async () => {
    await side.getByRole('radio', { name: 'Slot 30: empty' }).click();
    await keyboard.type('dimond\n');
    await expect(side.getByRole('alert')).toContainText('Did you mean diamond?');
    await keyboard.type('iron sw\n');
    await expect(side.getByRole('radio', { name: /Slot 30: 1 × Iron sword/i })).toBeVisible();
    await enter(side.getByLabel('Count', { exact: true }), 64);
    await expect(side.getByRole('alert')).toContainText('only 1 iron_sword');
    await enter(side.getByLabel('Item', { exact: true }), 'Steak');
    await expect.poll(async () => (await app.run('block 0 64 0')).nbt).toContain('cooked_beef');
    await side.getByLabel('Comparator level', { exact: true }).fill('9');
    await keyboard.press('Enter');
    await expect(side.getByRole('status')).toHaveText('Comparator level 9');
  });

  await test.step('text is found far away, and an entity has a menu by keyboard', async () => {
    await keyboard.press('ControlOrMeta+F');
    await side.getByRole('radio', { name: 'Text' }).click();
    await side.getByLabel('Text to find').fill('RED key');
    await keyboard.press('Enter');
    await side.getByRole('button', { name: /say The red key/ }).click();
    expect(await accessibilityFaults(page, 'section[aria-label="Side panels"]')).toEqual([]);
    await keyboard.press('Shift+F10');
    await expect(menu).toHaveAccessibleName(/^Command block · 300 64 -200/i);
    await keyboard.press('Escape');

    await runAction(page, 'find entity');
    await expect(side.getByLabel('Entity to find')).toBeFocused();
    await keyboard.type('pig\n');
    await expect(side.getByRole('status')).toHaveText('1 match');
    await keyboard.press('F3');
    await keyboard.press('Shift+F10');
    await expect(menu).toHaveAccessibleName('Pig');
    await expect(menu.getByRole('menuitem').first()).toBeFocused();
    await keyboard.type('d\n');
    await expect.poll(() => app.run('entity list')).toEqual([]);
  });

  await test.step('transport keys outlast a click on a tab, and a track has a menu', async () => {
    await app.run('tick step 8', 'tick goto 2');
    await expect(page.getByLabel('Tick', { exact: true })).toHaveValue('2');
    await tab('Timeline').click();
    await keyboard.press('End');
    await expect.poll(() => app.run('tick query')).toBe(8);
    await page.getByRole('button', { name: 'lamp', exact: true }).press('Shift+F10');
    await choose(/^Inspect/);
    await expect(side.getByRole('heading', { name: 'Glowstone' })).toBeVisible();
  });

  await test.step('the palette reaches a panel’s button, and an action says why it cannot run', async () => {
    await runAction(page, 'new marker');
    await expect.poll(() => app.run('marker list')).toHaveLength(1);
    await runAction(page, 'redo');
    await expect(page.getByRole('region', { name: 'Notices' })).toContainText('nothing to redo');
  });

  await test.step('the State tab adds and deletes a score', async () => {
    await tab('State').click();
    await page.getByRole('button', { name: 'New score…' }).click();
    for (const [label, value] of Object.entries({ Holder: 'Alex', Objective: 'coins', Value: '7' }))
      await page.getByRole('dialog').getByLabel(label).fill(value);
    await keyboard.press('Enter');
    await expect(page.getByLabel('Value of Alex coins')).toHaveValue('7');
    await page.getByRole('button', { name: 'Delete Alex coins' }).click();
    await expect(page.getByLabel('Value of Alex coins')).toHaveCount(0);
  });

  await test.step('a key is rebound, shows its conflict, and is kept', async () => {
    await runAction(page, 'rebind');
    await keyboard.type('go to the start');
    await page.getByRole('button', { name: /^Keys for Go to the start/ }).click();
    await keyboard.press('w');
    await expect(page.getByRole('dialog')).toContainText('Conflicts with “Fly forward”');
    await page.getByRole('button', { name: /^Keys for Go to the start/ }).click();
    await keyboard.press('j');
    await expect(page.getByRole('dialog')).toContainText('Conflicts with “Add a bookmark”');
    await page.getByRole('button', { name: 'Done' }).click();
    await expect.poll(async () => (await app.request('app.preferences'))['keys.time.start']).toBe('J');

    page = await app.restart();
    await drawn(page);
    await page.getByRole('button', { name: 'Go to the start' }).hover();
    await expect(page.locator('.tooltip')).toHaveAttribute('data-shortcut', 'J');
    await page.keyboard.press('j');
    await expect.poll(() => app.run('tick query')).toBe(0);
    await runAction(page, 'rebind');
    await page.getByRole('button', { name: 'Reset all' }).click();
    await expect(page.getByRole('button', { name: 'Keys for Go to the start: Home' })).toBeAttached();
  });
});
