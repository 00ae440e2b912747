import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import nextEnv from '@next/env';
import { PHASE_PRODUCTION_SERVER } from 'next/constants.js';

/** This file and its bundle both lie one folder below the package's root. */
const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Sets variables for good. In development Next reloads `.env`, and starts over from those that it first saw. */
export function setEnvironment(variables: Record<string, string>): void {
  Object.assign(process.env, variables);
  nextEnv.updateInitialEnv(variables);
}

/** Reads the working folder's `.env` files as Next does. The base path is the build's, since it is fixed by then. */
export async function loadEnvironment(dev: boolean): Promise<void> {
  nextEnv.loadEnvConfig(process.cwd(), dev);
  setEnvironment({ DRAMATIS_ROOT: ROOT });
  if (dev || !existsSync(path.join(ROOT, '.next/BUILD_ID'))) return;
  const { default: configFor } = await import(pathToFileURL(path.join(ROOT, 'next.config.mjs')).href);
  setEnvironment({ BASE_PATH: configFor(PHASE_PRODUCTION_SERVER).basePath });
}
