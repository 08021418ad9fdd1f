import { expect, test } from './support/fixtures.ts';

async function inspect(page, pos) {
  const start = page.getByRole('button', { name: 'Inspect the block in view' });
  if (await start.isVisible()) await start.click();
  const fields = page.getByRole('spinbutton', { name: /^Inspected/ });
  for (const [axis, value] of pos.entries()) {
    await fields.nth(axis).fill(String(value));
    await fields.nth(axis).press('Enter');
  }
}

test('the inspector sets blocks off, and says what is not simulated', async ({ app }) => {
  const page = await app.open({
    commands: [
      'fill 0 63 0 4 63 4 stone',
      'setblock 0 64 0 target',
      'setblock 3 64 0 daylight_detector',
      'setblock 1 64 0 redstone_wire',
      'setblock 3 64 3 lever[face=floor]',
    ],
  });
  await page.getByRole('tab', { name: 'Inspector' }).click();
  const section = page.locator('section', { has: page.getByRole('button', { name: 'Simulation' }) }).last();

  await inspect(page, [3, 64, 0]);
  await expect(section.getByRole('note')).toContainText('Light is not simulated');
  await inspect(page, [0, 64, 0]);
  await section.getByLabel('Power of the press').fill('6');
  await section.getByRole('button', { name: 'Press', exact: true }).click();
  await expect(section).toContainText('In 20 ticks');
  expect((await app.run('block 1 64 0')).state).toContain('power=6');
  await app.run('tick step 5');
  await expect(section).toContainText('In 15 ticks');

  await inspect(page, [3, 64, 3]);
  await section.getByRole('button', { name: 'Use' }).click();
  await expect.poll(async () => (await app.run('block 3 64 3')).state).toContain('powered=true');
});
