// Takes the pictures in docs/images from the built app: all, or the scenes that are named. It needs ImageMagick.
import { chromium } from '@playwright/test';
import { LAUNCH_OPTIONS } from '../tests/browser/support/chromium.ts';
import { debugging } from './pictures/debugging.js';
import { scrubbing, stepping, wholeWindow } from './pictures/demo.js';
import { Studio } from './pictures/studio.js';

const SCENES = { scrubbing, window: wholeWindow, stepping, debugging };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
const unknown = names.find((name) => !Object.hasOwn(SCENES, name));
if (unknown)
  throw new Error(`There is no scene "${unknown}". Choose from ${Object.keys(SCENES).join(', ')}.`);

const browser = await chromium.launch(LAUNCH_OPTIONS);
try {
  for (const name of names) {
    const studio = new Studio(await browser.newContext());
    await SCENES[name](studio).finally(() => studio.app.dispose());
  }
} finally {
  await browser.close();
}
