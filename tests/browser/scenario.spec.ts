// The editor from end to end, by mouse and keyboard. Commands are used only to read what the world holds.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath, expect, test } from './support/fixtures.ts';
import { drawn, enter, middleOfView, pointAt, typeCommand } from './support/window.ts';

test.use({ viewport: { width: 1280, height: 720 } });

/** Real terrain where the reference data is at hand, and else a meadow. */
async function someWorld(app) {
  if (process.env.TICKSTONE_DATA) return dataPath('corpus/worlds/1.18.1-terrain');
  const [project, world] = [join(app.folder, 'meadow.tickstone'), join(app.folder, 'Meadow')];
  await app.cli('new', project);
  await app.cli('run', project, '-c', 'fill -48 56 -48 47 63 47 grass_block strict');
  await app.cli('export', project, world);
  return world;
}

async function openWorld(app, via, world) {
  // Without a graphics card, each frame costs as much as there is in sight.
  writeFileSync(
    join(app.env.TICKSTONE_HOME, 'settings.json'),
    JSON.stringify({ preferences: { 'viewport.distance': 4 } }),
  );
  const page = await app.start({ via });
  if (via === 'desktop') await app.running.control('answer', world);
  await page.getByRole('button', { name: 'Open a world' }).click();
  if (via === 'serve') {
    await page.getByLabel('Path').fill(world);
    await page.keyboard.press('Enter');
  }
  await drawn(page);
  return page;
}

async function takeInHand(page, block) {
  await page.keyboard.press('ControlOrMeta+B');
  await page.getByLabel('Search blocks').fill(block);
  await page.keyboard.press('Enter');
}

for (const via of ['desktop', 'serve']) {
  test(`a world is edited in space and in time, and is all there after a restart (${via})`, async ({
    app,
  }) => {
    let page = await openWorld(app, via, await someWorld(app));
    const { keyboard, mouse } = page;
    const middle = await middleOfView(page);
    const beside = (right, down) => ({ x: middle.x + right, y: middle.y + down });
    const underPointer = page.getByRole('contentinfo');
    const events = page.getByRole('list', { name: 'Events' });
    const tick = () => page.getByLabel('Tick', { exact: true });
    const now = async () => Number(await tick().inputValue());
    const stateAt = async (pos) => (await app.run(`block ${pos.join(' ')}`)).state;
    let lamp, cells, corners;
    const inBox = () => app.run(`count ${corners}`);

    await test.step('see the terrain, and fly over it', async () => {
      const first = await pointAt(page, middle);
      expect(await stateAt(first)).not.toContain('air');
      await keyboard.down('w');
      await expect(page.getByTestId('hovered')).not.toHaveText(first.join(' '));
      await keyboard.up('w');
      await mouse.down({ button: 'right' });
      await mouse.move(middle.x + 40, middle.y + 20);
      await mouse.up({ button: 'right' });
      // How far it flew depends on the machine, so the rest starts from a known place.
      const [x, y, z] = first;
      await typeCommand(page, `camera ${x} ${y + 24} ${z + 3} facing ${x} ${y} ${z}`);
      await keyboard.press('Escape');
      await drawn(page);
    });

    await test.step('place and break', async () => {
      await takeInHand(page, 'gold block');
      await keyboard.press('p');
      await mouse.click(middle.x, middle.y);
      await expect(underPointer).toContainText('gold_block');
      const placed = await pointAt(page, middle);
      await keyboard.press('x');
      await mouse.click(middle.x, middle.y);
      await expect(underPointer).not.toContainText('gold_block');
      expect(await stateAt(placed)).not.toBe('minecraft:gold_block');
      await keyboard.press('p');
      await mouse.click(middle.x, middle.y);
      await expect(underPointer).toContainText('gold_block');
      lamp = await pointAt(page, middle);
    });

    await test.step('select a box and fill it', async () => {
      await keyboard.press('v');
      await pointAt(page, beside(70, -40));
      await mouse.down();
      await pointAt(page, beside(130, 30));
      await mouse.up();
      await takeInHand(page, 'emerald block');
      await keyboard.press('g');
      await page.getByRole('button', { name: 'Apply' }).click();
      const [{ min, max }] = (await app.request('selection.get')).region;
      [corners, cells] = [
        [...min, ...max].join(' '),
        max.reduce((volume, high, axis) => volume * (high - min[axis] + 1), 1),
      ];
      expect(cells).toBeGreaterThan(4);
      await expect.poll(inBox).toEqual({ 'minecraft:emerald_block': cells });
    });

    await test.step('schedule the box to change in 40 ticks, and a block every 10', async () => {
      const form = page.getByRole('form', { name: 'New schedule' });
      await keyboard.press('t');
      await enter(form.getByLabel('To', { exact: true }), 'lapis_block');
      await enter(form.getByLabel('In', { exact: true }), 40);
      await keyboard.press('Enter');
      await expect(form).toBeHidden();

      await pointAt(page, middle);
      await keyboard.press('t');
      await form.getByLabel('Action').selectOption('Swap between two blocks');
      await form.getByRole('radio', { name: 'One block' }).click();
      await enter(form.getByLabel('Between'), 'gold_block');
      await enter(form.getByLabel('And', { exact: true }), 'iron_block');
      await form.getByRole('radio', { name: 'Repeat' }).click();
      await enter(form.getByLabel('Every'), 10);
      await form.getByLabel('Name').fill('blink');
      await form.getByRole('button', { name: 'Schedule' }).click();
      await expect(page.getByTestId('countdown')).toHaveText(['10', '40']);
    });

    const end = await test.step('play, watch, and cancel the repeat', async () => {
      await page.getByRole('tab', { name: 'Events' }).click();
      await page.getByRole('button', { name: 'Play', exact: true }).click();
      await pointAt(page, beside(100, 0));
      await expect(underPointer).toContainText('lapis_block');
      await expect(events).toContainText('blink');
      await keyboard.press('Space');
      await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
      await page.getByRole('button', { name: 'Cancel blink' }).click();
      await expect(page.getByText('Nothing is scheduled')).toBeVisible();
      const paused = await now();
      expect(await inBox()).toEqual({ 'minecraft:lapis_block': cells });
      expect(await stateAt(lamp)).toBe(
        Math.floor(paused / 10) % 2 ? 'minecraft:iron_block' : 'minecraft:gold_block',
      );
      return { tick: paused, hash: await app.run('hash') };
    });

    await test.step('step back, drag the playhead to 0, and step forward', async () => {
      await keyboard.press(',');
      await expect(tick()).toHaveValue(String(end.tick - 1));
      await expect(page.getByRole('button', { name: 'Cancel blink' })).toBeVisible();
      const { x, y, width, height } = await page
        .getByRole('slider', { name: 'Playhead', exact: true })
        .first()
        .boundingBox();
      await mouse.move(x + width - 6, y + height / 2);
      await mouse.down();
      await mouse.move(x - 20, y + height / 2, { steps: 3 });
      await mouse.up();
      await expect(page.getByTestId('countdown')).toHaveText(['10', '40']);
      await pointAt(page, beside(100, 0));
      await expect(underPointer).toContainText('emerald_block');
      await keyboard.press('.');
      await expect(page.getByTestId('countdown')).toHaveText(['9', '39']);
    });

    await test.step('quit, reopen, and find it all as it was', async () => {
      const hash = await app.run('hash');
      page = await app.start({ via });
      await page.getByRole('region', { name: 'Recent projects' }).getByRole('button').click();
      await expect(tick()).toHaveValue('1');
      await expect(page.getByTestId('countdown')).toHaveText(['9', '39']);
      expect(await app.run('hash')).toBe(hash);

      await page.getByRole('button', { name: 'Go to the end' }).click();
      await expect(page.getByText('Nothing is scheduled')).toBeVisible();
      expect({ tick: await now(), hash: await app.run('hash') }).toEqual(end);
      await page.keyboard.press('ControlOrMeta+Z');
      await expect(page.getByRole('button', { name: 'Cancel blink' })).toBeVisible();
    });
  });
}
