import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { drawn, enter, middleOfView, pointAt, typeCommand } from './support/window.ts';

test.use({ viewport: { width: 1280, height: 720 } });

test('the inspector edits properties, contents, signs, NBT and entities', async ({ app }) => {
  const page = await app.open({
    commands: [
      'setblock 0 64 0 hopper{Items:[{Slot:1b,id:"minecraft:stone",count:5}]}',
      'setblock 1 64 0 oak_sign strict',
      'entity add armor_stand 0.5 66 0.5',
    ],
  });
  const panel = page.getByRole('region', { name: 'Side panels' });
  const block = (x) => expect.poll(async () => Object.values(await app.run(`block ${x} 64 0`)).join(''));

  await panel.getByRole('button', { name: 'Inspect the block in view' }).click();
  for (const [axis, value] of Object.entries({ X: 0, Y: 64, Z: 0 }))
    await enter(panel.getByLabel(`Inspected ${axis}`), value);

  await test.step('properties and contents', async () => {
    await panel.getByLabel('Facing').selectOption('east');
    await block(0).toContain('facing=east');
    await panel.getByRole('radio', { name: 'Slot 1: 5 × Stone' }).press('Enter');
    await enter(panel.getByLabel('Count', { exact: true }), 12);
    await panel.getByRole('radio', { name: 'Slot 4: empty' }).click();
    await enter(panel.getByLabel('Item', { exact: true }), 'Iron ingot');
    await block(0).toMatch(/"minecraft:stone",count:12}.*id:"minecraft:iron_ingot",Slot:4b,count:1}/);
  });

  await test.step('the tree keeps types, and refuses what does not fit them', async () => {
    await panel.getByRole('button', { name: 'Add a tag', exact: true }).click();
    await page.keyboard.type('seed');
    await panel.getByLabel('Type of the new tag').selectOption('Long');
    await panel.getByLabel('Name of the new tag').press('Enter');
    const seed = panel.getByRole('textbox', { name: 'seed', exact: true });
    await enter(seed, '9223372036854775808');
    await expect(panel.getByRole('alert')).toContainText('to 9,223,372,036,854,775,807');
    await enter(seed, '9223372036854775807');
    await block(0).toContain('seed:9223372036854775807L');
    await panel.getByRole('button', { name: 'Items', exact: true }).click();
    await panel.getByRole('button', { name: 'Remove Items[0]' }).click();
    await expect(panel.getByRole('radio', { name: 'Slot 1: empty' })).toBeVisible();
  });

  await test.step('SNBT', async () => {
    await panel.getByRole('radio', { name: 'SNBT' }).click();
    const text = panel.getByLabel('Block data as SNBT');
    await text.fill('{Items:[], lock:');
    await panel.getByRole('button', { name: 'Apply' }).click();
    await expect(panel.getByRole('alert')).toContainText('Expected');
    await text.fill('{Items:[], note:"<b>hi</b>"}');
    await text.press('ControlOrMeta+Enter');
    await block(0).toContain('Items:[],note:"<b>hi</b>"');
    await panel.getByRole('radio', { name: 'Tree' }).click();
  });

  await test.step('a sign', async () => {
    await enter(panel.getByLabel('Inspected X'), 1);
    await panel.getByRole('radio', { name: 'Back' }).click();
    await enter(panel.getByLabel('Line 1'), 'Keep');
    await enter(panel.getByLabel('Line 2'), 'out');
    await block(1).toContain('back_text:{messages:["Keep","out","",""]');
  });

  await test.step('an entity', async () => {
    const entities = () =>
      expect.poll(() =>
        app.request('world.entities', {
          dimension: 'minecraft:overworld',
          near: [0, 64, 0],
          radius: 16,
          limit: 9,
        }),
      );
    await panel.getByRole('button', { name: /^Armor stand/ }).click();
    await enter(panel.getByLabel('Entity Y'), 70.25);
    await entities().toMatchObject([{ pos: [0.5, 70.25, 0.5] }]);
    await enter(panel.getByRole('textbox', { name: 'id', exact: true }), 'minecraft:pig');
    await expect(panel.getByRole('heading', { name: 'Pig' })).toBeVisible();
    await panel.getByRole('button', { name: 'Delete the entity' }).click();
    await entities().toEqual([]);
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(panel.getByRole('heading', { name: 'Pig' })).toBeVisible();
  });
});

test('schedules are made, shown, changed and cancelled without a typed command', async ({ app }) => {
  const page = await app.open({ commands: ['fill -4 64 -4 4 64 4 stone'] });
  const form = page.getByRole('form');
  const pending = page.getByRole('list', { name: 'Pending schedules' }).getByRole('listitem');
  await typeCommand(page, 'camera focus 0 64 0 12');
  await drawn(page);
  await page.keyboard.press('Escape');
  const middle = await middleOfView(page);
  const pos = await pointAt(page, middle);

  await test.step('at the block under the pointer', async () => {
    await page.keyboard.press('t');
    await expect(form.getByLabel('Action')).toBeFocused();
    await enter(form.getByLabel('To', { exact: true }), 'gold_blok');
    await form.getByRole('button', { name: 'Schedule' }).click();
    await expect(form.getByRole('alert')).toContainText('Unknown block minecraft:gold_blok');
    await enter(form.getByLabel('To', { exact: true }), 'gold_block');
    await form.getByRole('radio', { name: 'Repeat' }).click();
    await enter(form.getByLabel('Every'), 15);
    await form.getByLabel('Ends').selectOption('After a time');
    await enter(form.getByLabel('For', { exact: true }), 100);
    for (const name of ['Inspector', 'Schedules']) await page.getByRole('tab', { name }).click();
    await expect(form).toContainText('Fires at ticks 15, 30, 45 … 90.');
    await enter(form.getByLabel('First in'), 200);
    await expect(form).toContainText('Fires at ticks 200, 215, 230 … 275.');
    await enter(form.getByLabel('First in'), 15);
    await form.getByLabel('Name').fill('gild');
    await page.keyboard.press('Enter');
    await expect(pending).toContainText(['every 15, 6 left']);
  });

  await test.step('it counts down in the list, on its block and in the inspector', async () => {
    await app.run('tick step 19');
    expect(await app.run(`block ${pos.join(' ')}`)).toMatchObject({ state: 'minecraft:gold_block' });
    await expect(pending.getByTestId('countdown')).toHaveText('11');
    await expect(page.getByText('gild in 11')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+I');
    await page.getByRole('button', { name: /^11 ticks gild/ }).click();
  });

  await test.step('moved to a block that is clicked, it keeps its timing', async () => {
    await form.getByRole('button', { name: 'Click a block in the view' }).click();
    const other = await pointAt(page, { x: middle.x + 60, y: middle.y });
    await page.mouse.down();
    await page.mouse.up();
    await form.getByRole('button', { name: 'Save' }).click();
    await expect(form).toBeHidden();
    expect(other).not.toEqual(pos);
    const { schedules } = await app.request('schedules.list', { limit: 9 });
    expect(schedules).toMatchObject([{ name: 'gild', due: 30, remaining: 5, pos: other }]);
    await page.getByRole('button', { name: 'Cancel gild' }).click();
    await expect(page.getByText('Nothing is scheduled')).toBeVisible();
  });

  await test.step('a long list mounts only what is in sight', async () => {
    await app.run(
      ...Array.from({ length: 1000 }, (_, index) => `schedule in ${index + 1} as n${index + 1} run say hi`),
    );
    await expect(page.getByText('1,000 pending')).toBeVisible();
    await page.getByRole('list', { name: 'Pending schedules' }).press('End');
    await expect(page.getByRole('button', { name: 'Cancel n1000' })).toBeInViewport();
    expect(await pending.count()).toBeLessThan(25);
  });
});

test('a schedule of an extension’s action is kept, and waits, while the extension is away', async ({
  app,
}) => {
  const extension = join(app.folder, 'bell.js');
  writeFileSync(
    extension,
    `export default (tickstone) => tickstone.action('test:bell', { label: 'Ring the bell', run() {} });`,
  );
  let page = await app.open({ extensions: [extension] });
  await page.getByRole('tab', { name: 'Schedules' }).click();
  await page.getByRole('button', { name: 'New schedule' }).click();
  await page.getByLabel('Action').selectOption('Ring the bell');
  await page.getByLabel('Data').fill('{loud:1b}');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Pending schedules' })).toContainText('Ring the bell');

  page = await app.start({ project: app.path });
  await app.run('tick step 30');
  await page.getByRole('list', { name: 'Pending schedules' }).getByText('Waiting for its extension').click();
  await expect(page.getByLabel('Data')).toHaveValue('{loud:1b}');
});

test('the console completes, points at faults, remembers, and runs the window’s commands', async ({
  app,
}) => {
  const page = await app.open();
  const field = page.getByRole('combobox', { name: 'Command', exact: true });
  const log = page.getByRole('log', { name: 'Console output' });

  await page.keyboard.press('/');
  await expect(field).toBeFocused();
  await page.keyboard.type('setb');
  await expect(page.getByRole('option', { name: /^setblock \w+/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(field).toHaveText('setblock');
  await page.keyboard.type(' 1 2 3 gold_bl');
  // Until then it is the list for an earlier letter, whose rows may yet move under the pointer.
  await expect(page.getByRole('listbox', { name: 'Completions' })).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('option', { name: 'gold_block', exact: true }).click();
  await expect(field).toHaveText('setblock 1 2 3 gold_block');
  await page.keyboard.press('Enter');
  await expect(log).toContainText('1 block changed');

  await field.fill('fill 0 0 zero 1 1 1 stone');
  await expect(field).toHaveAccessibleDescription(/but found "zero"/);
  await page.keyboard.press('Enter');
  await expect(log.locator('u')).toHaveText('zero 1 1 1 stone');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(field).toHaveText('setblock 1 2 3 gold_block');

  await expect((await typeCommand(page, 'count 0 0 0 5 5 5')).getByRole('cell')).toHaveText([
    'gold_block',
    '1',
  ]);
  await expect((await typeCommand(page, 'help')).getByRole('cell', { name: /^(camera|fill)$/ })).toHaveCount(
    2,
  );
  await typeCommand(page, 'camera 10 80 -5');
  await expect(await typeCommand(page, 'camera')).toContainText('10 80 -5');
  await typeCommand(page, 'view dimension the_nether');
  await typeCommand(page, 'setblock 0 9 0 glass');
  expect(await app.run('execute in the_nether run block 0 9 0')).toMatchObject({ state: 'minecraft:glass' });

  await field.evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'say one\r\n# a comment\r\nnonsense\r\nsay two');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await page.getByRole('button', { name: 'Run them' }).click();
  await expect(log).toContainText('Unknown command "nonsense"');
  expect(await app.run('events message')).toMatchObject([{ text: 'one' }]);
});
