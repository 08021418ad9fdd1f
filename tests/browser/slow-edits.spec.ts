// A busy project answers late. An edit must then build on those before it, whatever else the window hears meanwhile.
import { expect, test } from './support/fixtures.ts';
import { enter } from './support/window.ts';

/** Keeps the window's edits from the project until the function that it returns is called. */
async function holdEdits(context) {
  let held = [];
  await context.routeWebSocket(/socket/, (route) => {
    const server = route.connectToServer();
    route.onMessage((frame) =>
      held && frame.includes('"world.perform"') ? held.push(() => server.send(frame)) : server.send(frame),
    );
  });
  return () => {
    for (const send of held) send();
    held = undefined;
  };
}

test('quick edits to a chest, a sign and a marker are all kept', async ({ app, context }) => {
  const release = await holdEdits(context);
  const page = await app.open({
    via: 'serve',
    commands: ['setblock 0 64 0 oak_sign strict', 'setblock 2 64 0 chest', 'marker add 4 64 4 Home'],
  });
  /** The window asks again as it hears of the change, so it has its answer before the last of these. */
  async function meanwhile(command) {
    for (const line of [command, 'tick query', 'tick query']) await app.run(line);
  }

  await page.getByRole('button', { name: 'Inspect the block in view' }).click();
  for (const [axis, value] of Object.entries({ X: 2, Y: 64, Z: 0 }))
    await enter(page.getByLabel(`Inspected ${axis}`), value);
  await page.getByRole('radio', { name: 'Slot 3: empty' }).click();
  await page.keyboard.type('dimond\niron sw\n');

  await enter(page.getByLabel('Inspected X'), 0);
  await enter(page.getByLabel('Line 1'), 'Keep');
  await meanwhile('setblock 9 64 9 stone');
  await enter(page.getByLabel('Line 2'), 'out');

  await page.getByRole('tab', { name: 'Markers' }).click();
  await page.getByRole('button', { name: /^Home/ }).click();
  const form = page.getByRole('region', { name: 'Chosen marker' });
  await enter(form.getByLabel('Name'), 'Tower');
  await meanwhile('marker add 4 64 4 Home 3');
  await enter(form.getByLabel('Position X'), 5);
  await enter(form.getByLabel('Position Z'), 6);
  await enter(form.getByLabel('Range'), 12);

  release();
  await expect.poll(async () => (await app.run('block 0 64 0')).nbt).toContain('["Keep","out","",""]');
  await expect.poll(async () => (await app.run('block 2 64 0')).nbt).toContain('iron_sword');
  await expect
    .poll(() => app.run('marker list'))
    .toMatchObject([{ name: 'Tower', range: 12, pos: [5, 64, 6] }]);
});
