import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HANDOVER, observerClock } from '../support/circuits.ts';
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { enter } from './support/window.ts';

test.use({ viewport: { width: 1280, height: 720 }, contextOptions: { reducedMotion: 'reduce' } });

function controlsOf(page) {
  return {
    tick: page.getByRole('textbox', { name: 'Tick', exact: true }),
    button: (name) => page.getByRole('button', { name, exact: true }).last(),
    tab: (name) => page.getByRole('tab', { name, exact: true }).click(),
    rows: (name) => page.getByRole('list', { name, exact: true }).getByRole('listitem'),
  };
}

/** Where a tick is on the screen, going by two of the ruler's own figures. */
async function rulerOf(page, figure) {
  const ruler = page.getByRole('slider', { name: 'Ruler' });
  const [zero, other] = await Promise.all(
    [0, figure].map((tick) => ruler.locator('span').getByText(String(tick), { exact: true }).boundingBox()),
  );
  return { x: (tick) => zero.x + ((other.x - zero.x) * tick) / figure, y: zero.y };
}

async function drag(page, from, to, y, meanwhile = () => {}) {
  await page.mouse.move(from, y);
  await page.mouse.down();
  await page.mouse.move(to, y, { steps: 2 });
  await meanwhile();
  await page.mouse.up();
}

async function exportTo(page, path) {
  await page.getByRole('textbox', { name: 'File' }).fill(path);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  return readFileSync(path, 'utf8');
}

test('the timeline scrubs, loops, and changes schedules in place', async ({ app }) => {
  const page = await app.open({
    commands: [
      'schedule in 40 as gate run setblock 0 64 0 stone',
      'schedule in 5 run assert block 0 0 0 dirt',
    ],
  });
  const { tick, button, rows } = controlsOf(page);
  const dues = () =>
    expect.poll(async () => (await app.run('schedule list')).map(({ name, due }) => `${name} ${due}`));
  const { x, y } = await rulerOf(page, 100);

  await test.step('scrubbing moves the world before the button is let go', async () => {
    await drag(page, x(2), x(50), y, () =>
      expect.poll(() => app.run('count')).toEqual({ 'minecraft:stone': 1 }),
    );
    await button(/^Error at tick 5: Expected dirt/).click();
    await expect(tick).toHaveValue('5');
  });

  await test.step('move, duplicate, delete and edit', async () => {
    const handle = page.getByRole('slider', { name: 'Start of gate', exact: true });
    await drag(page, x(40), x(60), (await handle.boundingBox()).y + 10);
    await dues().toEqual(['gate 60']);
    await expect(handle).toHaveAttribute('aria-valuenow', '60');
    await handle.press('ArrowLeft');
    await dues().toEqual(['gate 59']);
    await button('Duplicate steps').click();
    await dues().toEqual(['gate 59', 'gate copy 59']);
    await page.getByRole('slider', { name: 'Start of gate copy' }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await dues().toEqual(['gate 59']);
    await handle.dblclick();
    await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('gate');
  });

  await test.step('bookmarks', async () => {
    await button('Add a bookmark').click();
    await button('Bookmark Tick 5').press('F2');
    await enter(page.getByLabel("Bookmark's name"), 'Slip');
    await button('Forward one tick').click();
    await expect(tick).toHaveValue('6');
    await button('Bookmark Slip').click();
    await expect(tick).toHaveValue('5');
  });

  await test.step('play goes round a loop, and backwards to the start', async () => {
    await page.keyboard.down('Shift');
    await drag(page, x(20), x(27), y);
    await page.keyboard.up('Shift');
    await expect(button('Loop ticks 20 to 27')).toBeVisible();
    await drag(page, x(27), x(23), y);
    await expect(button('Loop ticks 20 to 23')).toBeVisible();
    await page.getByLabel('Speed').selectOption('Max');
    await button('Play').click();
    await expect(tick).toHaveValue(/^2[0-3]$/);
    await button('Pause').click();
    await button('Loop ticks 20 to 23').click();
    await button('Play backwards').click();
    await expect(tick).toHaveValue('0');
    expect(await app.request('project.status')).toMatchObject({ endTick: 23, loop: null, playing: false });
  });

  await test.step('zoom, pan, and 1,000 tracks', async () => {
    await page.mouse.move(x(0), y);
    await page.mouse.wheel(0, 900);
    await expect(page.getByRole('slider', { name: 'Ruler' })).toContainText('800');
    await page.mouse.down({ button: 'middle' });
    await page.mouse.move(x(0) - 150, y);
    await page.mouse.up({ button: 'middle' });
    await expect(page.getByRole('slider', { name: 'Ruler' })).toContainText('1,100');
    await app.run(
      ...Array.from({ length: 1000 }, (_, index) => `schedule every 9 as lamp${index} run say a`),
    );
    await expect(rows('Tracks').first()).toHaveAttribute('aria-setsize', '1002');
    expect(await rows('Tracks').count()).toBeLessThan(12);
    await page.getByLabel('Find a track').fill('p123');
    await expect(rows('Tracks')).toHaveText([/^\s*lamp123\s+in 9\s*$/]);
  });

  await test.step('a firing out of sight is one click away', async () => {
    await app.run('schedule in 9000 as finale run say a');
    await page.getByLabel('Find a track').fill('finale');
    await button('Show the firing of finale at tick 9,000').click();
    await expect(page.getByRole('slider', { name: 'Start of finale' })).toBeVisible();
  });
});

test('a timing fault is found with signals, why, breakpoints and steps, and fixed on a branch', async ({
  app,
}) => {
  const page = await app.open({ commands: [...HANDOVER, 'tick step 30', 'say done'] });
  const { tick, button, tab, rows } = controlsOf(page);
  const audit = async (selector = 'section[aria-label="Side panels"]') =>
    expect(await accessibilityFaults(page, selector)).toEqual([]);

  await test.step('a late probe shows the gap, and cursors measure it', async () => {
    await tab('Signals');
    await button('Probe…').click();
    for (const [axis, value] of Object.entries({ X: 7, Y: 64, Z: 1 }))
      await enter(page.getByLabel(`Block ${axis}`), value);
    await page.getByRole('textbox', { name: 'Name' }).fill('piston');
    await button('Add probe').click();
    await button('Show all of time').click();
    const wave = page.getByRole('slider', { name: /^Waveform of piston/ });
    const { x } = await rulerOf(page, 20);
    await drag(page, x(12) - 6, x(16) + 6, (await wave.boundingBox()).y + 9);
    await expect(page.getByLabel('Between the cursors')).toHaveText('4 ticks · 0.2 s');

    await button('Export signals…').click();
    await audit('dialog[open]');
    expect(await exportTo(page, join(app.folder, 'piston.csv'))).toContain('12,0\r\n16,15');
    for (const edge of ['16', '12']) {
      await wave.press('ArrowLeft');
      await expect(tick).toHaveValue(edge);
    }
    await expect(page.getByTestId('probe-value')).toHaveText('0');
  });

  await test.step('why leads back to the input, and each link goes there', async () => {
    await button('piston').click();
    await expect(rows('Changes of this block').first()).toContainText('sticky_piston placed');
    await button('Why?').click();
    await expect(rows('Chain of causes').last()).toContainText('schedule in 10 as gate');
    await rows('Chain of causes').getByText('lever: powered false → true').click();
    await expect(tick).toHaveValue('10');
    await expect(page.getByTestId('viewport').getByText('tick 10')).toBeAttached();
    await expect(rows('Chain of causes').first()).toContainText('sticky_piston → moving_piston');
    await audit();
  });

  await test.step('a breakpoint stops play within the tick, and steps go on from there', async () => {
    await page.getByRole('radio', { name: 'Breakpoints' }).click();
    await page.getByLabel('Pause when').selectOption('A block matches a state');
    for (const [axis, value] of Object.entries({ X: 6, Z: 1 }))
      await enter(page.getByLabel(`Block ${axis}`), value);
    await page.getByRole('textbox', { name: 'State' }).fill('redstone_wire[power=0]');
    await button('Add breakpoint').click();
    await expect(rows('Breakpoints')).toHaveText(['6 64 1 becomes redstone_wire[power=0]']);
    await audit();
    await button('Play').click();
    await expect(page.getByRole('heading', { name: 'Within tick 12' })).toBeVisible();
    const step = page.getByRole('group', { name: 'Step just run' });
    await expect(step).toContainText('redstone_wall_torch: scheduled tick');
    await expect(rows('Queued steps')).toContainText(['sticky_piston: block event']);
    await page.keyboard.press('Shift+Period');
    await expect(step).toContainText('Block events');
    await button('Go to the end').click();
    await expect(tick).toHaveValue('30');
    await button('Run back to the last breakpoint').click();
    await expect(step).toContainText('redstone_wall_torch');
  });

  await test.step('the fixed future is compared with the old, and its inputs moved', async () => {
    await app.run('tick goto 5', 'setblock 2 64 0 repeater[facing=west,delay=1]', 'tick goto 13');
    await tab('Branches');
    // Until the window has heard of the old branch, it offers to compare with tick 0.
    await expect(page.getByLabel('From tick')).toHaveValue('13');
    await button('Show the differences').click();
    await expect(rows('Differences').first()).toContainText('repeater: delay 3 → 1, powered false → true');

    await button('Rename Branch 1').click();
    await enter(page.getByLabel("Branch's name"), 'Faulty');
    await page.getByRole('radio', { name: 'Carried' }).click();
    await expect(rows('Inputs')).toHaveText([/say done/]);
    await enter(page.getByLabel('Tick of say done'), 7);
    await expect.poll(() => app.run('events message')).toMatchObject([{ tick: 7 }]);
    await button('Delete the input say done').click();
    await expect.poll(() => app.run('events message')).toEqual([]);

    await button('Delete Branch 2').click();
    await audit('dialog[open]');
    await button('Delete').click();
    await expect(rows('Branches')).toContainText(['Branch 4', 'Branch 3', 'Faulty']);
    await button(/^Faulty/).click();
    await expect(page.getByTestId('probe-value')).toHaveText('0');
  });
});

test('a long list of events follows, holds, filters and exports', async ({ app }) => {
  const page = await app.open({
    commands: [...observerClock(), 'schedule every 1 run say <b>tock</b>', 'tick step 5000'],
  });
  const { tick, button, tab, rows } = controlsOf(page);
  const follow = page.getByRole('switch', { name: 'Follow' });

  await tab('Events');
  await button('Forward one tick').click();
  await expect(rows('Events').last()).toContainText('5,001');

  await page.getByRole('list', { name: 'Events' }).press('Home');
  await expect(follow).not.toBeChecked();
  await rows('Events').getByText('observer placed').first().click();
  await expect(tick).toHaveValue('0');
  await button('Go to the end').click();
  await follow.check();
  await expect(rows('Events').last()).toContainText('5,001');

  await button('Types').click();
  await page.getByRole('menuitem', { name: 'Show only' }).click();
  await page.getByRole('menuitem', { name: /^message/ }).click();
  await page.getByLabel('From tick').fill('10');
  await page.getByLabel('To tick').fill('11');
  await expect(rows('Events')).toHaveText([/10\s*message\s*<b>tock<\/b>/, /11/]);
  await button('Export events…').click();
  expect((await exportTo(page, join(app.folder, 'events.jsonl'))).trim().split('\n')).toHaveLength(2);
  await page.getByLabel('Find events').fill('nothing like it');
  await expect(page.getByText('No event passes these filters')).toBeVisible();

  await test.step('only in the selection', async () => {
    for (const field of ['Find events', 'From tick', 'To tick']) await page.getByLabel(field).fill('');
    await button('message').click();
    await page.getByRole('menuitem', { name: 'Show every type' }).click();
    await app.run('select 1 64 0 1 70 0');
    await button('Only in the selection').click();
    await expect(rows('Events').filter({ hasNotText: '1 64 0' })).toHaveCount(0);
    await expect(rows('Events').last()).toContainText('observer');
  });

  await test.step("the clock's chain is folded, and unfolds into pages", async () => {
    await page.keyboard.press('F2');
    await app.run('probe add 0 64 0 as clock');
    await tab('Signals');
    await button('clock').click();
    await page.keyboard.press('F9');
    await expect.poll(() => app.run('breakpoint list')).toMatchObject([{ text: '0 64 0 changes' }]);
    await page.keyboard.press('y');
    await rows('Chain of causes')
      .getByText(/repeat [\d,]+ more times/)
      .click();
    await expect(rows('Chain of causes')).toHaveCount(100);
    await button('Last page').click();
    await expect(rows('Chain of causes').last()).toContainText('setblock 0 64 0 observer');
  });
});
