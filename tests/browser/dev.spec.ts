import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, test } from '@playwright/test';
import { launchStandIn } from './support/stand-in.ts';

const root = join(import.meta.dirname, '../..');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function expectSource(page) {
  // Vite compiles each module as it is first asked for.
  await expect(page.getByText('Try the demo')).toBeVisible({ timeout: 120_000 });
  await expect(page.locator('style[data-vite-dev-id$="base.css"]')).toBeAttached();
}

test('`npm run dev` serves the source to a tab and to the desktop app', async ({ page, context }, info) => {
  const port = await freePort();
  const env = { ...process.env, TICKSTONE_HOME: info.outputPath('home'), TICKSTONE_DEV_PORT: String(port) };
  const dev = spawn(process.execPath, [join(root, 'scripts/dev.ts'), 'serve'], { env });
  const ended = once(dev, 'close');
  try {
    let url;
    for await (url of createInterface(dev.stdout)) if (url.startsWith('http:')) break;
    dev.stdout.resume();
    await page.goto(url);
    await expectSource(page);

    env.TICKSTONE_DEV_SERVER = new URL(url).origin;
    const desktop = await launchStandIn({ context, root, env, args: [] });
    await expectSource(desktop.page).finally(() => desktop.quit());
  } finally {
    dev.kill();
    await ended;
  }
});
