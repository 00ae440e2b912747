import { getSettings } from '@/lib/web/settings';

/** A wrong setting stops the server at once. Next would keep running, and fail each request. */
export function checkSettings(): void {
  try {
    getSettings();
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  }
}
