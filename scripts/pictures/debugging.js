import { HANDOVER } from '../../tests/support/circuits.ts';

const PROBES = { lever: '0 64 1', torch: '4 64 2', repeater: '2 64 0', piston: '7 64 1' };

/** Follows the walk-through in docs/debugging.md. */
export async function debugging(studio) {
  await studio.open({
    commands: [...HANDOVER, 'tick step 30'],
    size: [1100, 660],
    preferences: { 'bottom.size': 180 },
  });
  const { app, page, stage } = studio;

  await app.run(...Object.entries(PROBES).map(([name, pos]) => `probe add ${pos} as ${name}`));
  await studio.click('tab', 'Signals');
  await studio.click('button', 'Show all of time');
  const wave = page.getByRole('slider', { name: /^Waveform of piston/ });
  for (const tick of [12, 16]) {
    await app.run(`tick goto ${tick}`);
    await page.getByRole('slider', { name: 'Ruler' }).locator('b').getByText(String(tick)).waitFor();
    await wave.press('Enter');
  }
  await app.run('tick goto 13');
  await wave.blur();
  await studio.savePicture('debugging-signals', page.getByRole('region', { name: 'Bottom panels' }));

  await studio.click('button', 'piston');
  await studio.click('button', 'Why?');
  await stage.look([4.5, 69.5, 7], [4.5, 63.8, 1.7]);
  await studio.click('tab', 'Signals');
  await studio.savePicture('debugging-why');

  await app.run('breakpoint on block 6 64 1 redstone_wire[power=0]', 'breakpoint back');
  await page.getByRole('list', { name: 'Queued steps' }).getByText('block event').waitFor();
  await studio.savePicture('debugging-steps', page.getByRole('tabpanel', { name: 'Debug' }).locator('..'));

  await app.run(
    'breakpoint clear',
    'branch keep Faulty',
    'tick goto 0',
    'setblock 2 64 0 repeater[facing=west,delay=1]',
  );
  await app.run('tick goto 30', 'tick goto 14');
  await studio.click('tab', 'Branches');
  await studio.click('button', 'Show the differences');
  await page.getByRole('list', { name: 'Differences' }).waitFor();
  await studio.savePicture('debugging-compare');
}
