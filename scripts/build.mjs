import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { build } from 'esbuild';
import './fonts.mjs';
import { run } from './ready.mjs';

/** Next names modules by their absolute paths. It only matches these names with each other, so any prefix will do. */
function forgetThisFolder() {
  const here = JSON.stringify(process.cwd()).slice(1, -1);
  const quoted = new RegExp(`(?<=["'](?:file://)?)${here.replace(/\W/g, '\\$&')}(?=[/\\\\"'])`, 'g');
  const inServer = readdirSync('.next/server', { recursive: true }).map((name) => path.join('server', name));
  for (const name of [...readdirSync('.next'), ...inServer].filter((name) => /\.js(on)?$/.test(name))) {
    const file = path.join('.next', name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(quoted, '/dramatis'));
  }
}

/**
 * With this comment, Chromium compiles all of a script in the background while it downloads, and not each function on
 * the main thread as it is first called. These are the scripts that a reader's page runs at once.
 */
function hintCompiler() {
  const { rootMainFiles } = JSON.parse(readFileSync('.next/build-manifest.json', 'utf8'));
  const ours = readdirSync('.next/static/chunks').filter((name) => /^(site-|island\.)/.test(name));
  for (const name of [...rootMainFiles, ...ours.map((each) => `static/chunks/${each}`)]) {
    const file = path.join('.next', name);
    const code = readFileSync(file, 'utf8');
    if (code.length > 10_000) writeFileSync(file, `//# allFunctionsCalledOnLoad\n${code}`);
  }
}

/** For server/precompressed.ts. The best quality saves a seventh of what the one used for pages gives. */
async function compressScripts() {
  const scripts = readdirSync('.next/static', { recursive: true }).filter((name) => name.endsWith('.js'));
  const compress = async (file) => writeFileSync(`${file}.br`, await promisify(brotliCompress)(readFileSync(file)));
  await Promise.all(scripts.map((name) => compress(path.join('.next/static', name))));
}

/** As in next.config.mjs. */
const requireSharp = {
  name: 'require-sharp',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^sharp$/ }, ({ path }) => ({ path, namespace: 'required' }));
    onLoad({ filter: /./, namespace: 'required' }, () => ({
      contents: "import { createRequire } from 'node:module'; export default createRequire(import.meta.url)('sharp');",
    }));
  },
};

process.env.NEXT_TELEMETRY_DISABLED = '1';
// Chunks are named by their content, so old ones would pile up and be packed.
rmSync('dist', { recursive: true, force: true });
// A Turbopack build links to its external packages, and packing drops the links.
run('next build --webpack');
forgetThisFolder();
hintCompiler();
await compressScripts();
await build({
  entryPoints: { dramatis: 'cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  plugins: [requireSharp],
  platform: 'node',
  target: 'node20.9',
  format: 'esm',
  banner: { js: '#!/usr/bin/env node' },
});
chmodSync('dist/dramatis.js', 0o755);
