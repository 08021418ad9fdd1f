import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/data-packs.ts';
import { accessibilityFaults } from './support/accessibility.ts';
import { expect, test } from './support/fixtures.ts';

test.use({ viewport: { width: 1440, height: 810 }, contextOptions: { reducedMotion: 'reduce' } });

const AWARD = 'data/map/function/award.mcfunction';
const FILES = {
  'pack.mcmeta': { pack: { description: '', min_format: 101, max_format: 101 } },
  'data/minecraft/tags/function/load.json': { values: ['map:load'] },
  'data/minecraft/tags/function/tick.json': { values: ['map:tick'] },
  'data/map/function/load.mcfunction':
    'scoreboard objectives add points dummy\nscoreboard players set clock points 0',
  'data/map/function/tick.mcfunction': [
    '# Everybody gets a point in tick 5. <img class=injected src=x>',
    'scoreboard players add clock points 1',
    'execute if score clock points matches 5 as @a at @s run function map:award {reason:"time"}',
  ].join('\n'),
  [AWARD]: '$say A point for $(reason)\nscoreboard players add @s points 10\ntag @s add paid',
  'data/map/function/unused.mcfunction': 'say never',
  'data/map/test/award.mcfunction':
    '# @dummy\nfunction map:award {reason:"test"}\nassert score @s points matches 1',
};

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const button = (within, name) => within.getByRole('button', { name, exact: true });
const codeOf = (page, id) => page.getByRole('textbox', { name: `Commands of ${id}` });
const stackOf = (page) => page.getByRole('list', { name: 'Call stack' }).getByRole('listitem');

async function openMap(app, ...commands) {
  const folder = writeFiles(join(app.folder, 'map'), FILES);
  const page = await app.open({ commands: [`datapack add ${JSON.stringify(folder)} linked`, ...commands] });
  return { page, folder };
}

test('a wrong score is traced to its line, stepped back from, fixed, and played again', async ({ app }) => {
  const { page, folder } = await openMap(
    app,
    'dummy Alex spawn',
    'execute positioned 3 64 0 run dummy Sam spawn',
    'tick goto 8',
  );
  await tab(page, 'State');
  await page.getByRole('button', { name: /^Why\?.*Alex/ }).click();
  await page.getByRole('button', { name: /map:award, line 2/ }).click();

  await expect(codeOf(page, 'map:award').locator('.next')).toHaveText('scoreboard players add @s points 10');
  await expect(stackOf(page)).toHaveText([/map:award:2\s*branch 1 of 2/, 'map:tick:3']);
  await expect(page.getByRole('definition')).toHaveText(['Alex', /0.5/, '0 0', '"time"']);
  expect(await accessibilityFaults(page, '[aria-label="Code editor"]')).toEqual([]);
  await expect(page.getByRole('list', { name: 'Chain of causes' })).toContainText('unset → 10');
  await page.keyboard.press('F8');
  await expect(codeOf(page, 'map:award').locator('[data-remark="→ 10"]')).toContainText('points 10');
  await page.keyboard.press('F4');
  await expect(page.getByRole('definition').first()).toHaveText('Sam');

  for (const line of ['award:3', 'award:2', 'award:1', 'tick:3']) {
    await page.keyboard.press('Shift+F7');
    await expect(stackOf(page).first()).toContainText(line);
  }
  await expect(codeOf(page, 'map:tick')).toContainText('<img class=injected');
  await codeOf(page, 'map:tick')
    .getByText('map:award')
    .click({ modifiers: ['ControlOrMeta'] });
  await codeOf(page, 'map:award').getByText('10').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('textbox', { name: 'Tick', exact: true })).toHaveValue('4');
  expect(readFileSync(join(folder, AWARD), 'utf8')).toContain('points 1\n');

  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('F9');
  await expect(page.locator('.breakpoint')).toHaveText('3');
  await page.getByTestId('viewport').press('Space');
  await expect(stackOf(page).first()).toContainText('award:3');
  expect(await app.run('score Alex points')).toBe(1);
  expect([await app.run('tick goto 8', 'score Sam points'), await app.run('score clock points')]).toEqual([
    1, 8,
  ]);
  await expect(stackOf(page)).toHaveCount(0);
});

test('the editor completes, checks, finds, and asks before it overwrites', async ({ app }) => {
  const { page, folder } = await openMap(app, 'tick goto 2');
  await tab(page, 'Functions');
  const award = codeOf(page, 'map:award');
  await award.press('ControlOrMeta+End');
  await page.keyboard.type('\nscoreboard players reset @s poi');
  // The list for an earlier letter stays in view, disabled, until the answer for the last has come.
  const offered = page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
  await expect(offered.getByRole('option', { name: 'points' })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(award).toContainText('reset @s points');
  await page.keyboard.type(' 1');
  await expect(page.getByRole('button', { name: /^Line 4: / })).toBeVisible();
  expect(await accessibilityFaults(page, '[aria-label="Bottom panels"]')).toEqual([]);

  writeFileSync(join(folder, AWARD), 'say theirs');
  await expect.poll(() => app.request('code.find', { text: 'theirs' })).toHaveLength(1);
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toContainText('The folder has a newer award.mcfunction');
  await button(page, 'Overwrite it').click();
  await expect.poll(() => readFileSync(join(folder, AWARD), 'utf8')).toContain('reset @s points 1');
  // The file is written before the answer closes the dialog, and until then the rest of the page takes no text.
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.getByRole('textbox', { name: 'Find in all files' }).fill('map:load');
  await page.getByRole('button', { name: /load.json:1/ }).click();
  await page.getByRole('textbox', { name: 'Text of load.json' }).fill('{"values": [1, true,]}');
  await expect(page.getByRole('button', { name: /^Line 1: / })).toBeVisible();
});

test('ticks are profiled, and a failed test opens at its line, with coverage', async ({ app }) => {
  const { page } = await openMap(
    app,
    'dummy Alex spawn',
    'gamerule max_command_sequence_length 10',
    'tick goto 60',
  );
  await page.getByRole('button', { name: /near tick 5 .*command limit\. Profile/ }).click();
  await page.getByRole('button', { name: /^map:tick 60 120 123/ }).click();
  expect(await accessibilityFaults(page, '[aria-label="Bottom panels"]')).toEqual([]);
  await page.getByRole('button', { name: /^Line 3/ }).click();
  await expect(codeOf(page, 'map:tick')).toBeFocused();

  await tab(page, 'Tests');
  await button(page, 'Run 1 test').click();
  await expect(page.getByText(/0 passed, 1 failed\s+· 5 of 8 lines covered/)).toBeVisible();
  await expect(page.locator('.covered')).toHaveText(['2', '3']);
  await page.getByRole('button', { name: /^Failed map:award Line 3/ }).click();
  await expect(codeOf(page, 'map:award').locator('.next')).toContainText('assert score');
  expect(await accessibilityFaults(page, '[aria-label="Bottom panels"]')).toEqual([]);
});
