// npm test [-- --quick]. The quick part is all but the browser tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { installOtherBrowsers } from './other-browsers.mjs';
import { build, install, run } from './ready.mjs';

/** Runs `command` while `work` goes on. Each of these checks keeps only one core busy. */
async function beside(command, work) {
  const exit = once(spawn(command, { shell: true, stdio: 'inherit' }), 'exit');
  work();
  if ((await exit)[0] !== 0) process.exit(1);
}

install();
await beside('eslint .', build);
await beside('tsc', () => run('vitest run'));
if (!process.argv.includes('--quick')) {
  const skipped = installOtherBrowsers();
  run('playwright test');
  if (skipped.length > 0) console.error(`Skipped: nothing was tested in ${skipped.join(' or ')}.`);
}
