// Bundles the `dramatis` command into dist/. Packages stay outside, as npm installs them.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
await build({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: { dramatis: 'cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  // What is imported on demand stays so: `dramatis list` loads neither Next nor a second database driver.
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20.9',
  logLevel: 'warning',
});
