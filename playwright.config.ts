import { defineConfig } from '@playwright/test';
import { LAUNCH_OPTIONS, VIEWPORT } from './tests/browser/support/chromium.ts';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  // Software rendering keeps more than one core busy by itself.
  workers: 1,
  // Limits for hangs only: the tests wait on conditions.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  // One that passes only the second time is listed as flaky. That is a race to mend, often in the app itself.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: { launchOptions: LAUNCH_OPTIONS, viewport: VIEWPORT, actionTimeout: 30_000 },
});
