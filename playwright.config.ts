import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/ready.mjs';

process.env.CHROME_PATH = await findBrowser();

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // The install from git builds from nothing, which takes minutes.
  ...(process.env.npm_lifecycle_event === 'test:git' ? { grep: /@git/ } : { grepInvert: /@git/ }),
  use: { launchOptions: { executablePath: process.env.CHROME_PATH } },
});
