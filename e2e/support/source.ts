import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { SOURCES } from '../../scripts/ready.mjs';

/** For a test that compiles, which would otherwise replace the build that the other tests are using. */
export function copyOfSource() {
  const folder = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  for (const name of [...SOURCES, 'public', 'package.json', 'tsconfig.json'])
    cpSync(name, path.join(folder, name), { recursive: true });
  return folder;
}
