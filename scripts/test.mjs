import { existsSync } from 'node:fs';
import path from 'node:path';
import { build, install, run, succeeds } from './ready.mjs';

const onPath = () =>
  ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
    .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
    .find(existsSync);

async function findBrowser() {
  const own = process.env.CHROME_PATH || onPath();
  if (own) return own;
  const playwrights = (await import('@playwright/test')).chromium.executablePath();
  if (existsSync(playwrights) || succeeds('npx playwright install chromium')) return playwrights;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  if (succeeds(`${sudo}apt-get update && ${sudo}apt-get install -y chromium`) && onPath()) return onPath();
  console.error('No browser was found, and none could be installed. Install Chromium, or set CHROME_PATH to it.');
  process.exit(1);
}

install();
process.env.CHROME_PATH = await findBrowser();
run('eslint .');
run('tsc');
build();
run('vitest run');
run('playwright test');
