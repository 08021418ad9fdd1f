import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';

test('the export dialog says what will be written, and writes it', async ({ app }) => {
  const saves = join(app.folder, '.minecraft/saves');
  mkdirSync(saves, { recursive: true });
  const page = await app.open({
    commands: [
      'fill 0 64 0 3 64 3 stone',
      'setblock 0 65 0 lamps:lantern',
      'setblock 1 65 1 stone_button[face=floor]',
      'use 1 65 1',
      'schedule in 40 run fill 0 64 0 5 64 5 glass',
    ],
  });
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const summary = dialog.getByRole('region', { name: 'Summary' });
  async function open(name) {
    await expect(dialog).toBeHidden();
    await page.keyboard.press('ControlOrMeta+e');
    await dialog.getByLabel('Name').fill(name);
  }

  await test.step("a world with its pack, into the game's saves", async () => {
    await open('Gate: night');
    await expect(dialog.getByLabel('Folder', { exact: true })).toHaveValue(saves);
    await expect(summary).toContainText('18 blocks changed, in 1 chunk');
    await expect(summary).toContainText('lamps:lantern');
    await expect(dialog.getByLabel('Add a data pack')).toBeChecked();
    await expect(summary).toContainText(/\/function \w+:start/);
    await dialog.getByLabel('Name').press('Enter');
    await expect(dialog).toBeHidden();
    expect(readdirSync(join(saves, 'Gate night'))).toEqual(['data', 'datapacks', 'dimensions', 'level.dat']);
  });

  await test.step('replacing it is spelled out', async () => {
    await open('Gate night');
    await expect(dialog.getByRole('status')).toContainText('will be replaced');
    await expect(dialog.getByLabel('Add a data pack')).toBeChecked();
    await dialog.getByLabel('Add a data pack').uncheck();
    await expect(summary).toContainText('nothing that is scheduled will play');
    await dialog.getByLabel('Name').press('Enter');
    await dialog.getByRole('button', { name: 'Replace' }).click();
    await expect(dialog).toBeHidden();
    expect(existsSync(join(saves, 'Gate night/datapacks'))).toBe(false);
  });

  await test.step('a schematic at a later tick', async () => {
    await open('gate');
    await dialog.getByRole('radio', { name: 'Schematic' }).click();
    await expect(summary).toContainText('cannot hold pending ticks');
    await dialog.getByLabel('Format').selectOption({ label: 'Litematica (.litematic)' });
    await dialog.getByLabel('Folder', { exact: true }).fill(app.folder);
    await dialog.getByLabel('At tick').fill('40');
    await dialog.getByLabel('At tick').blur();
    await expect(summary).toContainText('6 × 2 × 6');
    await dialog.getByRole('button', { name: 'Export' }).click();
    await expect(dialog).toBeHidden();
    expect([existsSync(join(app.folder, 'gate.litematic')), await app.run('tick query')]).toEqual([true, 0]);
  });
});
