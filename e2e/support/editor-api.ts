// Shared with app/edit/api/access.test.ts.
import { readdirSync, readFileSync } from 'node:fs';

export const HEADER = { 'X-Dramatis-Editor': '1' };

export function uploadOf(files: Record<string, string | Uint8Array>, options = {}) {
  const entries = Object.entries(files).map(([path, content]) => ({ path, bytes: Buffer.from(content) }));
  const header = { files: entries.map(({ path, bytes }) => ({ path, size: bytes.length })), options };
  return Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), ...entries.map(({ bytes }) => bytes)]);
}

/** Each method of each route file, as `POST books/[book]/draft`. */
export const ROUTES = readdirSync('app/edit/api', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('route.ts'))
  .flatMap((name) =>
    [...readFileSync(`app/edit/api/${name}`, 'utf8').matchAll(/^export .*?\b([A-Z]{3,})\b/gm)].map(
      ([, method]) => `${method} ${name.replace('/route.ts', '')}`,
    ),
  );
