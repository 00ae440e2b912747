import { fileURLToPath } from 'node:url';
import { InputError } from '@/lib/book/input-error';
import type { Engine, Task } from './engine';
import { migrate } from './migrate';
import { openSqlite } from './sqlite';

const isPostgres = (url: string): boolean => /^postgres(ql)?:\/\//i.test(url);

/** The database as a message may name it: a user, a password or a query could hold a secret. */
export const nameOf = (url: string): string =>
  isPostgres(url) ? url.replace(/\?.*/s, '').replace(/\/\/.*@/s, '//') : url;

/** A host with several addresses fails with an error for each, and no message of its own. */
function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(causeOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** Words a failure as "Cannot `what`: its cause". */
export const cannot =
  (what: string) =>
  (error: unknown): never => {
    throw new InputError(`Cannot ${what}: ${causeOf(error)}`, { cause: error });
  };

async function openEngine(url: string): Promise<Engine> {
  if (isPostgres(url)) return (await import('./postgres')).openPostgres(url);
  return openSqlite(url.startsWith('file://') ? fileURLToPath(url) : url.replace(/^file:/, ''));
}

/** Opens the database and brings its schema up to date. */
export async function connect(url: string, fill?: Task<void>): Promise<Engine> {
  const engine = await openEngine(url);
  try {
    await migrate(engine, fill);
    return engine;
  } catch (error) {
    await engine.close();
    return cannot(`open the database ${nameOf(url)}`)(error);
  }
}
