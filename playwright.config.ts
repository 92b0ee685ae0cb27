import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser';

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: await findBrowser(),
    locale: 'en-GB',
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'journeys', testMatch: '*.test.ts' },
    { name: 'interop', testMatch: '*.interop.ts' },
    { name: 'package', testMatch: '*.package.ts' },
    { name: 'screenshots', testMatch: '*.screenshots.ts', timeout: 600_000 },
  ],
});
