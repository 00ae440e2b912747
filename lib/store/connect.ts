import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '@/lib/book/input-error';
import type { Engine, Task } from './engine';
import { migrate, schemaVersion } from './migrate';
import { openSqlite } from './sqlite';

const isPostgres = (url: string): boolean => /^postgres(ql)?:\/\//i.test(url);

/** The database as a message may name it: a user, a password or a query could hold a secret. */
export const nameOf = (url: string): string =>
  isPostgres(url) ? url.replace(/\?.*/s, '').replace(/\/\/.*@/s, '//') : url;

/** A host with several addresses fails with an error for each, and no message of its own. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(causeOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** Words a failure as "Cannot `what`: its cause". */
export const cannot =
  (what: string) =>
  (error: unknown): never => {
    throw new InputError(`Cannot ${what}: ${causeOf(error)}`, { cause: error });
  };

const fileOf = (url: string): string => (url.startsWith('file://') ? fileURLToPath(url) : url.replace(/^file:/, ''));

async function opening<Result>(url: string, task: (engine: Engine) => Promise<Result>): Promise<Result> {
  const engine = isPostgres(url) ? (await import('./postgres')).openPostgres(url) : openSqlite(fileOf(url));
  return task(engine).catch(async (error) => {
    await engine.close();
    return cannot(`open the database ${nameOf(url)}`)(error);
  });
}

/** Opens the database and brings its schema up to date. */
export const connect = (url: string, fill?: Task<void>): Promise<Engine> =>
  opening(url, (engine) => migrate(engine, fill).then(() => engine));

/** Opens the database if it holds a library; as it is, unless it `migrates`. */
export async function connectIfPresent(url: string, migrates: boolean): Promise<Engine | undefined> {
  if (!isPostgres(url) && !existsSync(fileOf(url))) return undefined;
  return opening(url, async (engine) => {
    if ((await schemaVersion(engine)) === 0) return void (await engine.close());
    if (migrates) await migrate(engine);
    return engine;
  });
}
