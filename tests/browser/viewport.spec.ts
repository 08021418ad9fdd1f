import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { png, stonePack, writePack } from '../support/resource-pack.ts';
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { Stage, topOf } from './support/stage.ts';
import { enter, middleOfView, runAction, typeCommand } from './support/window.ts';

const FLOOR = 'fill -6 63 -6 6 63 6 white_concrete';
const ABOVE = [[0.5, 72, 6], topOf(0, 63, 0)];

async function show(app, commands, camera = ABOVE) {
  const page = await app.open({ commands });
  const stage = new Stage(page);
  await stage.look(...camera);
  return { page, stage };
}

/** Which of red, green and blue the screen shows at a point in the world, or `neither`. */
async function hueAt(stage, point) {
  await stage.settle();
  const [x, y] = stage.pixel(point);
  const picture = await stage.page.screenshot({ clip: { x, y, width: 1, height: 1 } });
  const [red, green, blue] = await stage.page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data];
    },
    [...picture],
  );
  const [[name, most], [, next]] = Object.entries({ red, green, blue }).sort((a, b) => b[1] - a[1]);
  return most > 1.4 * next && most > 90 ? name : 'neither';
}

/** The block in the middle of the view, by the status bar. */
async function expectInMiddle(page, position) {
  const { x, y } = await middleOfView(page);
  await page.mouse.move(x, y);
  await expect(page.getByTestId('hovered')).toHaveText(position);
}

/** As the window has stored it, once it has come to rest. */
async function cameraOf(app) {
  return (await app.request('app.preferences'))['viewport.places']?.[0]?.position;
}

test('draws edits, undos and the height slice, and nothing while nothing changes', async ({ app }) => {
  const { page, stage } = await show(app, [FLOOR]);
  await app.run('setblock 0 63 0 blue_concrete', 'fill -1 66 1 1 66 3 red_concrete');
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('red');
  await expectInMiddle(page, /^0 66 [23]$/);

  await page.keyboard.press('Shift+H');
  await expect(page.getByLabel('Highest layer shown')).toHaveValue('66');
  await page.keyboard.press('PageDown');
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('blue');
  await expect(page.getByTestId('hovered')).toHaveText('0 63 0');
  await enter(page.getByLabel('Highest layer shown'), 70);
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('red');

  await app.run('undo');
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('blue');
  const frame = await stage.element.getAttribute('data-frame');
  await app.run('setblock 5000 64 0 stone', 'tick step 5');
  await stage.settle();
  await expect(stage.element).toHaveAttribute('data-frame', frame);
});

test('hides barriers, types and parts of the world, says so, and shows them again', async ({ app }) => {
  const { page, stage } = await show(app, [
    'fill -6 63 -6 6 63 6 blue_concrete',
    'setblock 0 63 0 redstone_block',
    'fill -2 65 -2 2 65 3 lime_concrete',
    'fill -2 67 -2 2 67 4 barrier',
  ]);
  const [pointed, hidden] = [page.getByTestId('hovered'), page.getByRole('region', { name: 'Hidden' })];
  const middle = topOf(0, 63, 0);
  await expectInMiddle(page, '0 65 1');
  await page.getByRole('button', { name: 'Hidden barriers Show' }).click();
  await expectInMiddle(page, /^0 67 /);
  await page.keyboard.press('Shift+L');
  await expect(pointed).toHaveText('0 65 1');

  await page.keyboard.press('Shift+K');
  await expect(pointed).toHaveText('0 63 0');
  expect(await hueAt(stage, middle)).toBe('red');
  await runAction(page, 'Hide by type');
  await page.getByRole('checkbox', { name: 'Blue concrete' }).uncheck();
  await expect(hidden).toContainText(/Lime concrete.*Blue concrete/s);
  expect(await accessibilityFaults(page, '.stage')).toEqual([]);
  await page.keyboard.press('Escape');
  await hidden.getByRole('button', { name: 'Show all' }).click();
  expect(await hueAt(stage, middle)).toBe('green');

  await page.getByRole('button', { name: 'What to show' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'X-ray' }).click();
  await page.keyboard.press('Escape');
  await expectInMiddle(page, '0 63 0');
  await page.keyboard.press('Shift+C');
  await page.keyboard.press('Shift+V');
  await expect(page.getByLabel('Southernmost layer shown')).toHaveValue('0');
  expect(await hueAt(stage, middle)).toBe('red');
  await page.keyboard.press('PageUp');
  expect(await hueAt(stage, middle)).toBe('green');

  await page.keyboard.press('Shift+N');
  await expect(hidden).toBeHidden();
  await stage.drag(topOf(-4, 63, -1), topOf(4, 63, 1));
  await page.keyboard.press('Shift+I');
  await expectInMiddle(page, '0 63 0');

  await page.keyboard.press('Shift+X');
  await page.setViewportSize({ width: 760, height: 700 });
  await expect.poll(async () => (await stage.element.boundingBox()).width).toBeLessThan(480);
  for (const button of [page.getByRole('button', { name: /^Orbiting/ }), hidden.getByText('Show all')])
    await button.click({ trial: true });
  expect(await accessibilityFaults(page, '.stage')).toEqual([]);
});

test('marks probes and the stepped block, follows it, and groups what is queued', async ({ app }) => {
  const { page, stage } = await show(app, [
    FLOOR,
    'fill 200 70 0 203 70 3 sand',
    'probe add 0 63 0 as Floor',
  ]);
  await expect(stage.element.getByText('Floor')).toBeVisible();
  await runAction(page, 'Follow steps with the camera');
  const group = page.getByRole('group', { name: 'Queued: Block ticks' });
  await group.getByRole('button', { name: 'sand: scheduled tick 16' }).click();
  await expect(group.getByRole('listitem')).toHaveCount(16);

  await page.keyboard.press('Shift+Period');
  await expect(stage.element.getByText('sand: scheduled tick')).toBeVisible();
  await expect(group.getByRole('listitem')).toHaveCount(15);
  await expect(page.locator('[aria-current=step]')).toHaveText('Block ticks');
  await page.getByRole('tab', { name: 'Timeline' }).click();
  await expect(page.getByRole('img', { name: /^Up to \d+ changes a tick/ })).toBeVisible();
  expect(await accessibilityFaults(page, 'main')).toEqual([]);
});

test('orbits, pans, zooms and flies, and is where it was after a restart', async ({ app }) => {
  const { page } = await show(app, [FLOOR]);
  const { x, y } = await middleOfView(page);
  const drag = async (button, right) => {
    await page.mouse.move(x, y);
    await page.mouse.down({ button });
    await page.mouse.move(x + right, y, { steps: 2 });
    await page.mouse.up({ button });
  };

  await drag('right', 314);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 462);
  await expectInMiddle(page, '0 63 0');
  // A quarter turn to the west of the block, and twice as far away.
  await expect.poll(async () => (await cameraOf(app))?.map(Math.floor)).toEqual([-11, 79, 0]);
  await drag('middle', 100);
  await expectInMiddle(page, /^0 63 -[3-6]$/);

  await page.keyboard.press('Shift+F');
  await drag('right', -314);
  await page.keyboard.down('e');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.keyboard.up('e');
  await expect.poll(async () => (await cameraOf(app))[1]).toBeGreaterThan(80);
  const [west, height, south] = (await cameraOf(app)).map(Math.floor);
  expect(west).toBe(-11);

  await app.run(`fill ${west - 9} ${height - 3} ${south - 9} ${west + 9} ${height - 3} ${south + 9} stone`);
  await expectInMiddle(await app.restart(), new RegExp(`^-11 ${height - 3} `));
});

test('travels by coordinates, by the map and between dimensions', async ({ app }) => {
  const { page } = await show(app, [
    FLOOR,
    'fill 990 40 -510 1060 40 -490 gold_block',
    'execute in the_end run setblock 7 9 7 end_stone',
  ]);
  await page.keyboard.press('ControlOrMeta+g');
  await page.getByRole('textbox', { name: 'Coordinates' }).fill('1000, -500');
  await page.keyboard.press('Enter');
  await expectInMiddle(page, /^1000 40 -50[01]$/);

  await page.keyboard.press('Shift+M');
  const map = page.getByRole('dialog', { name: 'Map' }).getByRole('application');
  const { width, height } = await map.boundingBox();
  const goldOnMap = () =>
    map.evaluate((canvas) => {
      const [red, , blue] = canvas
        .getContext('2d')
        .getImageData(canvas.width / 2 + 50, canvas.height / 2, 1, 1).data;
      return red > 2 * blue;
    });
  await expect.poll(goldOnMap).toBe(true);
  await map.click({ position: { x: width / 2 + 50, y: height / 2 } });
  await expectInMiddle(page, /^102[4-6] 40 /);

  await page.getByRole('combobox', { name: 'Dimension' }).selectOption({ label: 'The End' });
  await expectInMiddle(page, '7 9 7');
  await page.getByRole('combobox', { name: 'Dimension' }).selectOption({ label: 'Overworld' });
  await expectInMiddle(page, /^102[4-6] 40 /);
});

test('labels the entity that is pointed at, and shows blocks halfway through a push', async ({ app }) => {
  const { page, stage } = await show(app, [
    FLOOR,
    'entity add cow -2.5 64 0.5 {CustomName:"<b>Daisy</b>"}',
    'setblock 0 64 0 piston[facing=east]',
    'setblock 1 64 0 blue_concrete',
    'setblock 0 64 -1 redstone_block',
  ]);
  await expect(stage.element.getByText('<b>Daisy</b>')).toHaveCount(0);
  await stage.hover([-2.5, 65, 0.5]);
  await expect(stage.element.getByText('<b>Daisy</b>')).toBeVisible();
  await stage.click([-2.5, 65, 0.5]);
  await expect(page.getByRole('tabpanel', { name: 'Inspector' })).toContainText('Daisy');

  await app.run('tick step 1');
  expect(await app.request('simulation.movingBlocks', { dimension: 'overworld' })).toContainEqual(
    expect.objectContaining({ state: 'minecraft:blue_concrete', progress: 0.5 }),
  );
  await expect.poll(() => hueAt(stage, [2.25, 65, 0.5])).toBe('blue');
  expect(await hueAt(stage, [1.75, 65, 0.5])).toBe('blue');
  expect(await hueAt(stage, [2.9, 65, 0.5])).toBe('neither');
});

test('draws a sign’s text and a gliding display as they are at the playhead', async ({ app }) => {
  const line = (colour) => `{text:"#########",color:"${colour}"}`;
  const text = (colour) => `{front_text:{messages:[${Array(4).fill(line(colour))}]}}`;
  const { stage } = await show(
    app,
    [
      FLOOR,
      `game setblock 0 64 0 oak_sign[rotation=0]${text('#00ff00')}`,
      'game summon block_display -3.0 64 0.0 {block_state:{Name:"red_concrete"},teleport_duration:10}',
      'tick step 1',
      `game data merge block 0 64 0 ${text('#0000ff')}`,
      'game tp @e -3.0 66 0.0',
      'tick step 20',
    ],
    [
      [-2.5, 66, 7],
      [-2.5, 65.5, 0],
    ],
  );
  // A stroke of the first letter in the second line.
  const stroke = [0.5 - 25.5 / 96, 64.833 + 5.5 / 96, 0.55];
  const isRedAt = async (y) => (await hueAt(stage, [-2.5, y, 1])) === 'red';
  await expect.poll(() => isRedAt(66.8)).toBe(true);
  await app.run('tick goto 6');
  await expect.poll(() => isRedAt(65.2)).toBe(true);
  expect(await isRedAt(64.8)).toBe(false);

  await stage.look([0.5, 64.85, 1.3], [0.5, 64.85, 0]);
  expect(await hueAt(stage, stroke)).toBe('blue');
  await app.run('tick goto 0');
  await expect.poll(() => hueAt(stage, stroke)).toBe('green');
});

test('draws 10,000 entities of many kinds in under 50 calls', async ({ app }) => {
  const common = ['item{Item:{id:"apple"}}', 'falling_block', 'item_display{item:{id:"bow"}}'];
  const rare = 'cow zombie creeper spider armor_stand oak_boat minecart painting'.split(' ');
  const kinds = [...rare, 'text_display{text:"Hello"}', 'text_display{text:"Near",see_through:1b}'];
  const entities = Array.from({ length: 10_000 }, (_, at) => {
    const [id, data = '}'] = (kinds[at % 200] ?? common[at % 3]).split(/(?<=^\w+)\{/);
    const pos = `[${0.25 + (at % 100) * 0.3}d,1d,${0.25 + Math.floor(at / 100) * 0.3}d]`;
    return `{pos:${pos},blockPos:[0,1,0],nbt:{id:"minecraft:${id}"${data === '}' ? '' : ','}${data}}`;
  });
  const source = join(app.folder, 'crowd.snbt');
  writeFileSync(
    source,
    `{DataVersion:4671,size:[31,2,31],palette:[{Name:"minecraft:stone"}],blocks:[{pos:[0,0,0],state:0}],entities:[${entities}]}`,
  );
  const stage = new Stage(await app.open({ source }));
  await stage.settle();
  const load = () =>
    stage.element.evaluate(({ dataset }) => [Number(dataset.triangles), Number(dataset.calls)]);
  const [triangles, calls] = await load();
  // The simplest of them has four.
  expect(triangles).toBeGreaterThan(4 * 10_000);
  expect(calls).toBeLessThan(50);
});

test('draws an extension’s overlay between its frame events, unless a listener vetoes it', async ({
  app,
}) => {
  const extension = join(app.folder, 'paint.ts');
  writeFileSync(extension, 'export default () => {};');
  writeFileSync(
    join(app.folder, 'paint.window.ts'),
    `export default ({ draw, events, command }) => {
      let hidden = false;
      let heard = [];
      draw('paint', [{ kind: 'box', box: { min: [0, 63, 0], max: [0, 63, 0] }, colour: 'lime', fill: 1 }]);
      command('hide').runs('', () => (hidden = true));
      events.beforeFrame.on(() => void (heard = ['before']));
      events.drawOverlay.on(({ overlay }) => (heard.push(overlay), hidden && overlay === 'paint' ? 'fail' : 'pass'));
      events.afterFrame.on(() => void (document.body.dataset.heard = [...heard, 'after'].join(' ')));
    };`,
  );
  const page = await app.open({ commands: [FLOOR], extensions: [extension] });
  await expect(page.locator('body')).toHaveAttribute('data-heard', /^before .*paint.* after$/);
  const stage = new Stage(page);
  await stage.look(...ABOVE);
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('green');
  await typeCommand(page, 'hide');
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('neither');
});

test('recovers from a lost WebGL context, whether or not the browser gives it back', async ({ app }) => {
  const { stage } = await show(app, [FLOOR]);
  for (const [restored, colour] of [
    [true, 'red'],
    [false, 'blue'],
  ]) {
    await stage.element.locator('canvas').evaluate(async (canvas, restored) => {
      const context = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const lost = new Promise((resolve) =>
        canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)),
      );
      context.loseContext();
      await lost;
      if (restored) context.restoreContext();
    }, restored);
    await app.run(`setblock 0 63 0 ${colour}_concrete`);
    expect(await hueAt(stage, topOf(0, 63, 0))).toBe(colour);
  }
});

test('finds the installed game, puts a pack over it, and goes back to its own looks', async ({ app }) => {
  const games = join(
    app.folder,
    process.platform === 'darwin' ? 'Library/Application Support/minecraft' : '.minecraft',
  );
  writePack(join(games, 'versions/1.21.4/1.21.4.jar'), stonePack(png(16, [255, 0, 0])));
  const animated = png(32, [0, 255, 0], [0, 0, 255]);
  const pack = writePack(join(app.folder, 'green.zip'), { 'minecraft/textures/block/stone.png': animated });
  await app.start();
  await app.request('app.setPreference', { key: 'viewport.packs', value: [pack] });

  const { page, stage } = await show(app, ['fill -2 63 -2 2 63 2 stone', 'setblock 2 63 0 blue_concrete']);
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('green');
  expect(await hueAt(stage, topOf(2, 63, 0))).toBe('blue');

  const settings = page.getByRole('dialog', { name: 'Settings' });
  await page.keyboard.press('ControlOrMeta+,');
  await settings.getByRole('button', { name: 'Remove green.zip' }).click();
  await expect(settings).toContainText('Using Minecraft 1.21.4');
  await page.keyboard.press('Escape');
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('red');

  await page.keyboard.press('ControlOrMeta+,');
  await settings.getByRole('switch', { name: 'The game’s looks' }).click();
  await page.keyboard.press('Escape');
  expect(await hueAt(stage, topOf(0, 63, 0))).toBe('neither');
});
