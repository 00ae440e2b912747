import { execFileSync } from 'node:child_process';
import { serve } from '../../scripts/serve.mjs';

const [NEXT, FOLDER] = ['node_modules/next/dist/bin/next', 'bench/empty-next'];
const settings = { NEXT_TELEMETRY_DISABLED: '1' };
let isBuilt = false;

/** Gives `use` the address of a page of one word, built as ours is: what Next itself costs a browser. */
export async function withEmptyNext(use) {
  if (!isBuilt)
    execFileSync('node', [NEXT, 'build', '--webpack', FOLDER], { env: { ...process.env, ...settings }, stdio: 'pipe' });
  isBuilt = true;
  const { url, stop } = await serve(settings, { command: [NEXT, 'start', FOLDER, '-H', '127.0.0.1'], quiet: true });
  process.once('exit', () => stop());
  return use(url).finally(stop);
}
