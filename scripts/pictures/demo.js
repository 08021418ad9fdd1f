// The pictures of the demo.
const [LAST_TICK, FRAMES] = [84, 14];

/** The README's animation: the playhead is dragged there and back. */
export async function scrubbing(studio) {
  await studio.open({
    demo: true,
    commands: [`tick goto ${LAST_TICK}`, 'tick goto 0'],
    size: [1180, 720],
    preferences: { 'bottom.size': 234 },
  });
  const { page, stage } = studio;
  await stage.look([46, 28, 69], [33.5, 19.5, 34]);
  for (const name of ['Timeline', 'Schedules']) await studio.click('tab', name);

  const { x, y, width, height } = await page.getByRole('banner').getByRole('slider').boundingBox();
  const frames = [];
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  for (let frame = 0; frame <= FRAMES; frame++) {
    await page.mouse.move(x + (width * frame) / FRAMES, y + height / 2);
    frames.push(await studio.shoot());
  }
  studio.saveAnimation('scrubbing', [...frames, frames.at(-1), ...frames.toReversed()]);
}

export async function wholeWindow(studio) {
  await studio.open({
    demo: true,
    commands: ['tick goto 30'],
    size: [1280, 800],
    preferences: { 'viewport.map': true, 'tools.open': true },
  });
  await studio.stage.look([58, 40, 84], [33, 17, 38]);
  await studio.click('tab', 'Timeline');
  await studio.stage.click([40.5, 18.5, 61]);
  await studio.savePicture('window');
}

/** Stopped on the line that counts a ring of the bell, by way of "why?". */
export async function stepping(studio) {
  await studio.open({
    demo: true,
    commands: [
      'tick step',
      'dummy Alex spawn',
      'tick goto 110',
      'dummy Alex use entity @n[tag=castle.bell]',
      'tick step 2',
    ],
    size: [1280, 768],
    preferences: { 'bottom.size': 170, 'code.size': 480 },
  });
  const { page, stage } = studio;
  await stage.look([33, 22, 75], [35, 19, 50]);
  await studio.click('tab', 'State');
  await studio.click('button', 'Why? Rings castle');
  await page.getByRole('button', { name: /^Rings castle: 0 → 1/ }).click();
  await page.getByRole('region', { name: 'Calls under way' }).waitFor();
  await studio.savePicture('stepping');
}
