import { existsSync } from 'node:fs';

/** The shell has no browser interface to draw, and so takes much less time. */
const INSTALLED = ['/usr/bin/chromium-headless-shell', '/usr/bin/chromium'];

/** The system's Chromium if there is one, and else Playwright's own. It draws WebGL without a graphics card. */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.TICKSTONE_CHROMIUM ?? INSTALLED.find(existsSync),
  args: [
    ...['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
    // The rest of the page is drawn much faster without the imitation of a graphics card.
    ...['--disable-gpu-compositing', '--disable-gpu-rasterization'],
  ],
};

export const VIEWPORT = { width: 1280, height: 800 };
