import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import nextEnv from '@next/env';

/** This file and its bundle both lie one folder below the package's root. */
const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Sets variables for good. In development Next reloads `.env`, and starts over from those that it first saw. */
export function setEnvironment(variables: Record<string, string>): void {
  Object.assign(process.env, variables);
  nextEnv.updateInitialEnv(variables);
}

/** Reads the working folder's `.env` files as Next does. The base path is the build's, since it is fixed by then. */
export function loadEnvironment(dev: boolean): void {
  nextEnv.loadEnvConfig(process.cwd(), dev);
  setEnvironment({ DRAMATIS_ROOT: ROOT });
  const manifest = path.join(ROOT, '.next/routes-manifest.json');
  if (!dev && existsSync(manifest)) setEnvironment({ BASE_PATH: JSON.parse(readFileSync(manifest, 'utf8')).basePath });
}
