import path from 'node:path';
import { build } from 'esbuild';

/** The program that the editor starts for heavy work, as one file, so that it goes wherever the site's build goes. */
export const buildJob = (distDir) =>
  build({
    entryPoints: ['cli/job.ts'],
    // The standalone output takes this folder whole, and the rest only as far as the site imports it.
    outfile: path.join(distDir, 'server/app/editor-job.cjs'),
    bundle: true,
    minify: true,
    // These are native, and the site needs them too.
    external: ['libsql', 'sharp', 'pg-native'],
    // jsonc-parser's CommonJS build requires its parts in a way that no bundler can follow.
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': 'moduleUrl' },
    banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
    platform: 'node',
    target: 'node20.9',
  });
