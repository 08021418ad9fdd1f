// A newcomer's first sequence, by mouse. Commands are used only to build the set, and to read what the world holds.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { drawn, middleOfView, pointAt, typeCommand } from './support/window.ts';

test.use({ viewport: { width: 1280, height: 800 }, contextOptions: { reducedMotion: 'reduce' } });

/** A click, a drag, a choice, a key or a field filled in is one. */
const MOST_ACTIONS = 21;

test('a gate is animated, rearranged, given a button and exported, with no typed command', async ({
  app,
}) => {
  const saves = join(app.folder, '.minecraft/saves');
  mkdirSync(saves, { recursive: true });
  const page = await app.open({
    commands: [
      'fill -1 64 0 1 67 0 spruce_planks',
      'setblock 3 65 0 redstone_lamp',
      'setblock -3 65 0 stone',
      'setblock -3 65 1 stone_button[facing=south]',
    ],
  });
  await drawn(page);
  await typeCommand(page, 'camera 0.5 66 13 facing 0.5 66 0');
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await drawn(page);

  // The camera faces the wall squarely, so the view's height and angle give where a block of it is.
  const middle = await middleOfView(page);
  const pixels = (await page.getByTestId('viewport').boundingBox()).height / 2 / Math.tan(Math.PI / 6) / 12;
  const at = (x, y) => ({ x: middle.x + x * pixels, y: middle.y - (y + 0.5 - 66) * pixels });
  const form = page.getByRole('form');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const clip = (name) => page.getByRole('slider', { name: `Start of ${name}`, exact: true });
  const gateAt = async (tick) => (await app.run(`tick goto ${tick}`, 'blocks 0 60 0 0 80 0'))[0][1];

  let actions = 0;
  async function act(...steps) {
    for (const step of steps) await step();
    actions += steps.length;
  }
  async function drag(from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 2 });
    await page.mouse.up();
  }
  const clickBlock = async (point) => {
    await pointAt(page, point);
    await page.mouse.click(point.x, point.y);
  };

  await test.step('the gate slides up four blocks, one every 5 ticks, with a sound', async () => {
    await act(
      () => drag(at(-1, 64), at(1, 67)),
      () => page.getByRole('tab', { name: 'Schedules' }).click(),
      () => button('Animate').click(),
      () => form.getByLabel('Sound').click(),
      () => page.getByRole('option', { name: 'block.piston.extend' }).click(),
    );
    await expect(form).toContainText('Ticks 1 to 16');
    expect(await accessibilityFaults(page, 'form')).toEqual([]);
    await act(() => button('Add').click());
    await expect(clip('Scene: slide up')).toBeVisible();
  });

  await test.step('a blinking lamp and a title', async () => {
    await act(
      () => clickBlock(at(3, 65)),
      () => page.keyboard.press('Shift+T'),
      () => form.getByLabel('Kind').selectOption('Blink'),
      () => button('Add').click(),
      () => button('Add effect').click(),
    );
    await expect(form.getByLabel('Text')).toBeFocused();
    expect(await accessibilityFaults(page, 'form')).toEqual([]);
    await act(
      () => page.keyboard.type('Welcome'),
      () => page.keyboard.press('Enter'),
    );
    await expect(form).toBeHidden();
  });

  await test.step('play, and drag all of it a second later', async () => {
    await act(() => button('Play').click());
    await expect.poll(() => app.run('count -1 68 0 1 71 0')).toEqual({ 'minecraft:spruce_planks': 12 });
    // A playhead near tick 21 would draw the drag to itself.
    await expect.poll(() => app.run('tick query')).toBeGreaterThan(40);
    await act(() => button('Pause').click());
    const { x, y, width, height } = await clip('Scene').boundingBox();
    const [length, ends] = [70, 18];
    const from = { x: x + ends / 2, y: y + height / 2 };
    await act(() => drag(from, { ...from, x: from.x + ((width - ends) * 20) / length }));
    await expect(clip('Scene: slide up')).toHaveAttribute('aria-valuenow', '21');
  });

  await test.step('it closes again, and starts from the button', async () => {
    await act(
      () => button('Add the reverse of slide up').click(),
      () => page.getByLabel('What starts Scene').selectOption('By a button, plate or lever'),
      () => clickBlock(at(-3, 65)),
    );
    await expect(page.getByText('At -3 65 1')).toBeVisible();
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  await test.step('export', async () => {
    const dialog = page.getByRole('dialog', { name: 'Export' });
    await act(() => page.keyboard.press('ControlOrMeta+e'));
    await expect(dialog.getByLabel('Folder', { exact: true })).toHaveValue(saves);
    await act(() => dialog.getByRole('button', { name: 'Export' }).click());
    await expect(dialog).toBeHidden();
    expect(readdirSync(join(saves, 'Test'))).toContain('datapacks');
    test.info().annotations.push({ type: 'actions', description: String(actions) });
    expect(actions).toBeLessThanOrEqual(MOST_ACTIONS);
  });

  await test.step('it plays as it was arranged, and again from the button', async () => {
    const end = (await app.request('project.status')).lastTick + 100;
    expect([await gateAt(20), await gateAt(26), await gateAt(75), await gateAt(end)]).toEqual([
      64, 66, 68, 64,
    ]);
    await app.run('use -3 65 1');
    expect([await gateAt(end + 50), await gateAt(end + 100)]).toEqual([68, 64]);
    await app.run('undo last', 'tick goto 50');
  });

  await test.step('a fired step is stretched, changed and muted, and Ctrl+Z says what it undid', async () => {
    const slide = clip('Scene: slide up');
    await slide.press('Alt+ArrowRight');
    await expect(page.getByRole('button', { name: 'Undo: Stretch "Scene: slide up"' })).toBeVisible();
    await slide.dblclick({ position: { x: 4, y: 8 } });
    await expect(form.getByLabel('Every')).toHaveValue('6');
    await form.getByLabel('Distance').fill('2');
    await button('Save').click();
    await expect.poll(() => gateAt(50)).toBe(66);

    await slide.click({ button: 'right', position: { x: 4, y: 8 } });
    expect(await accessibilityFaults(page, '[role=menu]')).toEqual([]);
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await page.getByLabel("Track's name").fill('open');
    await page.keyboard.press('Enter');
    await clip('Scene: blink').press('m');
    await expect(page.getByText('blink (muted)')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+z');
    await expect(page.getByText('Undid: Mute "Scene: blink"')).toBeVisible();
    await expect(clip('Scene: open')).toBeVisible();
  });

  await test.step('the sequence is renamed with its group, keeps the keys, and loops from its beginning', async () => {
    await page.getByRole('list', { name: 'Tracks' }).getByText('Scene', { exact: true }).dblclick();
    await page.getByLabel("Group's name").fill('Gate');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('What starts Gate')).toHaveValue('block');
    await expect(clip('Gate: open')).toBeVisible();
    await page.keyboard.press('m');
    await expect(page.getByText('open (muted)')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+z');
    await page.getByRole('switch', { name: 'Loops' }).check();
    await expect
      .poll(() => app.run('tick goto 0', 'sequence list'))
      .toMatchObject([{ name: 'Gate', loop: 20 }]);
  });
});
