// What `npm start`, `test` and `bench` share: each works on a fresh clone, and repeats no step that is up to date.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

export const SOURCES = [
  'app',
  'cli',
  'components',
  'lib',
  'server',
  'scripts',
  'proxy.ts',
  'instrumentation.ts',
  'next.config.mjs',
  'postcss.config.mjs',
  'package-lock.json',
];

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

export function run(command) {
  if (!succeeds(command)) process.exit(1);
}

function changedAt(file) {
  if (!existsSync(file)) return 0;
  const stats = statSync(file);
  const inside = stats.isDirectory() ? readdirSync(file).map((name) => changedAt(path.join(file, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

export function install(folder = '.') {
  if (changedAt(`${folder}/node_modules/.package-lock.json`) < changedAt(`${folder}/package-lock.json`))
    run(`npm ci --prefix ${folder} --include=dev --ignore-scripts --no-audit --no-fund`);
}

export function build() {
  const builtAt = Math.min(changedAt('dist/dramatis.js'), changedAt('.next/BUILD_ID'));
  if (SOURCES.some((source) => changedAt(source) > builtAt)) run('npm run build');
}

export const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
    .find(existsSync);

export function aptInstall(packages) {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  return Boolean(onPath('apt-get')) && succeeds(`${sudo}apt-get update && ${sudo}apt-get install -y ${packages}`);
}

const chromiumOnPath = () => onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable');

export async function findBrowser() {
  const own = process.env.CHROME_PATH || chromiumOnPath();
  if (own) return own;
  const playwrights = (await import('@playwright/test')).chromium.executablePath();
  if (existsSync(playwrights) || succeeds('npx playwright install chromium')) return playwrights;
  if (aptInstall('chromium') && chromiumOnPath()) return chromiumOnPath();
  console.error('No browser was found, and none could be installed. Install Chromium, or set CHROME_PATH to it.');
  process.exit(1);
}
