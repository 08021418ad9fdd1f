import { join } from 'node:path';
import { writeFiles } from '../support/data-packs.ts';
import { installSounds } from '../support/game-sounds.ts';
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';
import { Stage, topOf } from './support/stage.ts';

const MARKUP = '<img class=injected src=x>';
const TEXT = JSON.stringify(MARKUP);
const link = (text, action, key, value) =>
  `{text:"${text}",click_event:{action:"${action}",${key}:"${value}"}}`;

/** Four samples as a WAV file, which a browser decodes whatever it is called. */
const BLIP = Buffer.from(
  '524946462800000057415645666d74201000000001000100401f0000401f000001000800646174610400000080ff0080',
  'hex',
);

const FUNCTIONS = {
  load: [
    `scoreboard objectives add points dummy ${TEXT}`,
    'scoreboard objectives setdisplay sidebar points',
    `bossbar add map:bar ${TEXT}`,
    `data merge storage map:notes {note:${TEXT}}`,
    'summon block_display 0.0 66.0 -3.0 {Tags:[cart],block_state:{Name:"gold_block"}}',
  ],
  tick: [
    'execute as @e[tag=cart] at @s run teleport @s ~0.05 ~ ~',
    'execute as @a[tag=!met] at @s run function map:greet',
  ],
  greet: [
    'tag @s add met',
    'bossbar set map:bar players @a',
    'title @s times 0 100000 0',
    `title @s title {text:${TEXT},color:"gold"}`,
    `title @s actionbar ${TEXT}`,
    `tellraw @s [${TEXT},${link('[Score]', 'run_command', 'command', '/function map:score')},${link('[Site]', 'open_url', 'url', 'https://example.com')}]`,
    'playsound block.bell.use block @s',
    'particle flame ~ ~1 ~ 1 1 1 0 30',
  ],
  score: [
    '# It should give one point.',
    'scoreboard players add @s points 10',
    'playsound ui.button.click master @s',
  ],
};

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const button = (within, name) => within.getByRole('button', { name, exact: true });

test('a map is watched as a player sees it, and a wrong score is traced and set right', async ({ app }) => {
  const pack = writeFiles(join(app.folder, 'map'), {
    'pack.mcmeta': { pack: { description: '', min_format: 101, max_format: 101 } },
    'data/minecraft/tags/function/load.json': { values: ['map:load'] },
    'data/minecraft/tags/function/tick.json': { values: ['map:tick'] },
    ...Object.fromEntries(
      Object.entries(FUNCTIONS).map(([name, lines]) => [
        `data/map/function/${name}.mcfunction`,
        lines.join('\n'),
      ]),
    ),
  });
  installSounds(join(app.folder, '.minecraft'), { 'ui.button.click': { sounds: ['blip'] } }, { blip: BLIP });
  const page = await app.open();
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.soundsStarted = 0;
    AudioBufferSourceNode.prototype.start = function () {
      window.soundsStarted++;
      start.call(this);
    };
  });
  const screen = page.getByRole('region', { name: "The player's screen" });
  const part = (name) => screen.getByLabel(name, { exact: true });

  await tab(page, 'Game');
  await button(page, 'Add a data pack…').click();
  await page.getByRole('dialog').getByRole('textbox').fill(pack);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('switch', { name: 'map' })).toBeChecked();
  await button(page, 'Add a player').click();
  await expect(page.getByRole('list', { name: 'Stand-in players' })).toContainText('Alex');
  await page.getByTestId('viewport').press('Space');
  await expect(part('Title')).toBeVisible();
  await page.keyboard.press('Space');
  await app.run('tick goto 5');

  for (const name of ['Title', 'Action bar', 'Sidebar', 'Bossbars', 'Chat'])
    await expect(part(name)).toContainText(MARKUP);
  await expect(part('Title').getByText(MARKUP)).toHaveCSS('color', 'rgb(255, 170, 0)');
  await expect(part('Sounds')).toHaveText('block.bell.use');
  await button(screen, '[Site]').click();
  await expect(page.getByText('This link leads to https://example.com')).toBeVisible();
  expect(page.context().pages()).toHaveLength(1);
  await button(screen, '[Score]').click();
  await expect(part('Sidebar')).toContainText(/Alex\s*10/);
  await expect.poll(() => page.evaluate(() => window.soundsStarted)).toBe(1);

  await tab(page, 'State');
  await expect(page.getByRole('list', { name: 'Scores' })).toContainText('Just changed');
  await button(screen, 'Open the chat').click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(page, 'Why? Alex points').click();
  await expect(page.getByRole('list', { name: 'Chain of causes' })).toContainText(
    /unset → 10.*function map:score/s,
  );
  await page.getByLabel('Value of Alex points').fill('1');
  await page.keyboard.press('Enter');
  await expect(part('Sidebar')).toContainText(/Alex\s*1$/);
  await page.getByRole('radio', { name: 'Storage' }).click();
  await expect(page.getByLabel('Value of note')).toHaveValue(TEXT);
  await page.getByRole('radio', { name: 'Entities' }).click();
  await expect(page.getByLabel('Value of gold_block')).toHaveValue('0.25 66.00 -3.00');
  await expect(page.locator('.injected')).toHaveCount(0);

  await app.run('tick goto 0');
  await expect(part('Title')).toBeHidden();
  await expect(part('Sidebar')).toBeHidden();
  await app.run('tick goto 5');
  await page.getByRole('radio', { name: 'Scores' }).click();
  await button(page, 'Probe Alex points').click();
  await expect(page.getByTestId('probe-value')).toHaveText('1');
});

test('a stand-in is placed, dragged, clicks on things, and is steered from its own eyes', async ({ app }) => {
  const sign = `front_text:{messages:[${link('Go', 'run_command', 'command', 'tag @s add read')},"","",""]}`;
  const page = await app.open({
    commands: [
      'fill -4 63 -4 4 63 4 stone',
      'setblock -2 64 0 stone_button[face=floor]',
      `setblock 0 64 -3 oak_sign{${sign}}`,
      'game summon interaction 3 64 0',
      'game summon marker 3.5 65.0 1.5',
    ],
  });
  const stage = new Stage(page);
  const alex = async () => (await app.request('players.list'))[0];
  const holds = async (condition) => (await app.run(`game execute if ${condition}`)).success;
  const lastInput = async () => (await app.request('project.status')).undo;
  await stage.look([0.5, 69, 8], [0.5, 64, 0]);
  await page.keyboard.press('Shift+U');

  await stage.click(topOf(0, 63, 2));
  await expect.poll(alex).toMatchObject({ name: 'Alex', pos: [0.5, 64, 2.5] });
  await stage.settle();
  await stage.hover([0.5, 65, 2.5]);
  await expect(stage.element.getByText('Alex')).toBeVisible();
  await stage.drag([0.5, 65, 2.5], topOf(2, 63, 3));
  await expect.poll(alex).toMatchObject({ pos: [2.5, 64, 3.5] });

  await stage.click([-1.5, 64.1, 0.5]);
  await expect.poll(lastInput).toMatch(/^dummy Alex use block -1\./);
  expect(await holds('block -2 64 0 stone_button[powered=true]')).toBe(true);
  await stage.click([0.5, 64.8, -2.5]);
  await expect.poll(lastInput).toMatch(/^dummy Alex use block 0\./);
  expect(await holds('entity @a[tag=read]')).toBe(true);
  await stage.click([3.7, 65, 0.3]);
  await expect.poll(lastInput).toMatch(/^dummy Alex use entity/);
  expect(await holds('data entity @n[type=interaction] interaction')).toBe(true);

  await button(page, 'Look through its eyes').click();
  await expect(page.getByText('Through the eyes of Alex')).toBeVisible();
  expect(await accessibilityFaults(page, '.stage')).toEqual([]);
  expect(await lastInput()).toMatch(/^dummy/);
  const [x, y] = stage.pixel([0.5, 64, 0]);
  await page.mouse.move(x, y);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(x + 200, y);
  await page.mouse.up({ button: 'right' });
  await expect.poll(lastInput).toMatch(/^teleport Alex 2\.500 64\.000 3\.500 -122\.7 /);
});
