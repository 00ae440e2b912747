import { build } from 'esbuild';
import './fonts.mjs';
import { run } from './ready.mjs';

process.env.NEXT_TELEMETRY_DISABLED = '1';
// A Turbopack build links to its external packages, and packing drops the links.
run('next build --webpack');
await build({
  entryPoints: { dramatis: 'cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  banner: { js: '#!/usr/bin/env node' },
});
