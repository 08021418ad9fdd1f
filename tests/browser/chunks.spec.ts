import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chunk, levelDat, record, region } from '../support/game-files.ts';
import { expect, test } from './support/fixtures.ts';

test('the map selects chunks by hand and by inhabited time, and deletes them', async ({ app }) => {
  const source = join(app.folder, 'world');
  const times = [0, 100, 5000, 20_000, 90_000, 0];
  mkdirSync(join(source, 'region'), { recursive: true });
  writeFileSync(join(source, 'level.dat'), levelDat());
  const chunks = times.map((time, x) => record(chunk({ x, more: `InhabitedTime:${time}L,` })));
  writeFileSync(join(source, 'region/r.0.0.mca'), region({ ...chunks }));
  const page = await app.open({ source });
  await page.keyboard.press('Shift+M');
  const dialog = page.getByRole('dialog', { name: 'Map' });

  await dialog.getByRole('application').click({ modifiers: ['Shift'] });
  await expect(dialog.getByRole('button', { name: 'Delete 1 chunk' })).toBeEnabled();
  await dialog.getByLabel('Overlay').selectOption({ label: 'Time inhabited' });
  await dialog.getByRole('button', { name: 'Select these' }).click();
  await expect(dialog.getByRole('button', { name: 'Delete 3 chunks' })).toBeEnabled();
  await dialog.getByRole('button', { name: 'Delete 3 chunks' }).click();
  await expect(dialog.getByRole('button', { name: 'Delete chunks' })).toBeDisabled();
  expect(await app.run('count')).toEqual({ 'minecraft:stone': 3 * 4096 });
});
