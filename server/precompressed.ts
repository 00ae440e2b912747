import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Reply } from './reply';
import type { ParsedRequest } from './request';

/** The file of the build that a URL's path names. `build` is the .next folder. */
export const builtFile = (build: string, pathname: string): string =>
  path.join(build, decodeURIComponent(pathname.replace(/^.*?\/_next\/(?=static)/, '')));

/** Adds to a script the copy that scripts/build.mjs has compressed, at a quality too slow for a request. */
export async function withPrecompressed(build: string, { url, isStatic }: ParsedRequest, reply: Reply): Promise<Reply> {
  if (!isStatic || reply.status !== 200 || !url.pathname.endsWith('.js')) return reply;
  return { ...reply, brotli: await readFile(`${builtFile(build, url.pathname)}.br`).catch(() => undefined) };
}
