// What `npm start` and `npm test` share: each works on a fresh clone, and repeats no step that is up to date.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const SOURCES = ['app', 'cli', 'components', 'lib', 'server', 'scripts', 'next.config.mjs', 'package-lock.json'];

export const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

export function run(command) {
  if (!succeeds(command)) process.exit(1);
}

function changedAt(file) {
  if (!existsSync(file)) return 0;
  const stats = statSync(file);
  const inside = stats.isDirectory() ? readdirSync(file).map((name) => changedAt(path.join(file, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

export function install() {
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json'))
    run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

export function build() {
  const builtAt = Math.min(changedAt('dist/dramatis.js'), changedAt('.next/BUILD_ID'));
  if (SOURCES.some((source) => changedAt(source) > builtAt)) run('npm run build');
}
