import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { TestApp } from './app.ts';
import { addLag } from './lag.ts';

export { expect };

/** `app` is the built app, not yet started. A test fails if a page throws or logs an error. */
export const test = base.extend<{ app: TestApp }>({
  app: async ({ context }, use, info) => {
    if (process.env.TICKSTONE_LAG) await addLag(context, Number(process.env.TICKSTONE_LAG));
    const app = new TestApp(context, process.env.TICKSTONE_APP);
    await use(app);
    const errors = [...app.errors];
    if (info.status !== info.expectedStatus) {
      await app.running?.page.screenshot({ path: info.outputPath('failure.png') }).catch(() => {});
    }
    await app.dispose();
    expect(errors, 'errors in the page').toEqual([]);
  },
});

/** A path in the reference data. Without that data, the test that asks is skipped. */
export function dataPath(...parts) {
  const root = process.env.TICKSTONE_DATA;
  test.skip(!root, 'TICKSTONE_DATA is not set');
  const path = resolve(root, ...parts);
  if (!existsSync(path)) throw new Error(`TICKSTONE_DATA is set, but ${path} is missing`);
  return path;
}
