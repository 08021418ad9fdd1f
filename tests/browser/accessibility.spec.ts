import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { enter, runAction } from './support/window.ts';

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: 'reduce' } });

/** Something for every panel to show. */
const CONTENTS = [
  'setblock 0 64 0 hopper{Items:[{Slot:1b,id:"minecraft:diamond",count:5}]}',
  'entity add armor_stand 0.5 66 0.5',
  'function define test:greet say Hello',
  'schedule every 3 as blink run swap 0 65 0 0 65 0 air redstone_block',
  'marker add 4 64 4 Home 8',
  'storage set test:notes 0 64 0 {note:"here"}',
  'probe add 0 64 0',
  'tick step 10',
  'bookmark add Here',
  'tick back 3',
];
const DIALOGS = [
  'Settings',
  'Keyboard shortcuts',
  'Change keys',
  'New project',
  'Open world',
  'Export…',
  'Go to coordinates',
  'Open the map',
];
const DIALOGS_OF_PANELS = { Events: 'Export events…', Signals: 'Probe…', Functions: 'New function' };

test('every panel and dialog fits 1280×720 and passes axe, in both themes', async ({ app }) => {
  const page = await app.open({ commands: CONTENTS });
  const audit = async (what, selector) =>
    expect.soft(await accessibilityFaults(page, selector), what).toEqual([]);
  async function auditDialog(name) {
    await expect(page.getByRole('dialog'), name).toBeInViewport({ ratio: 1 });
    await audit(name, 'dialog[open]');
    await page.keyboard.press('Escape');
  }

  await runAction(page, 'Show the guide');
  await page.keyboard.press('ControlOrMeta+I');
  for (const [axis, value] of Object.entries({ X: 0, Y: 64, Z: 0 }))
    await enter(page.getByLabel(`Inspected ${axis}`), value);
  await page.getByRole('button', { name: 'Items', exact: true }).press('Enter');
  await audit('the whole window');

  for (const dock of ['Side panels', 'Bottom panels']) {
    const [, ...others] = await page.getByRole('tablist', { name: dock }).getByRole('tab').all();
    for (const tab of others) {
      await tab.press('Enter');
      await expect(tab).toBeInViewport({ ratio: 1 });
      const title = await tab.getAttribute('aria-label');
      if (title === 'Schedules') await page.keyboard.press('t');
      if (title === 'Console')
        await page.getByLabel('Command', { exact: true }).pressSequentially('count\nhelp s');
      await audit(title, `section[aria-label="${dock}"]`);
      if (!DIALOGS_OF_PANELS[title]) continue;
      const opener = page.getByRole('button', { name: DIALOGS_OF_PANELS[title] });
      await expect(opener).toBeEnabled();
      await opener.press('Enter');
      await auditDialog(DIALOGS_OF_PANELS[title]);
    }
  }

  for (const name of DIALOGS) {
    await runAction(page, name);
    await auditDialog(name);
  }
  await page.keyboard.press('ControlOrMeta+K');
  await auditDialog('the command palette');

  await runAction(page, 'Close project');
  await expect(page.getByRole('region', { name: 'Recent projects' })).toBeVisible();
  await audit('the welcome screen');

  await page.evaluate(() => document.querySelector('main').append(document.createElement('input')));
  expect(await accessibilityFaults(page), 'a fault that is planted').toEqual([
    expect.stringContaining('label'),
  ]);
});
