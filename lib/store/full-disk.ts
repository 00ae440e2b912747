// PostgreSQL's code, since its words may be in any language.
const DISK_FULL = '53100';
/** SQLite says "disk I/O error" where a quota or a limit on files stops it. A job's process reports only such words. */
const SIGNS = /disk is full|disk I\/O error|no space left on device|quota exceeded|\bEFBIG\b/i;

/** Whether a failure, or what caused it, is a disk that takes no more. */
export const isDiskFull = (error: unknown): boolean =>
  error instanceof Error &&
  (('code' in error && error.code === DISK_FULL) || SIGNS.test(error.message) || isDiskFull(error.cause));
