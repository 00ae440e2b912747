import { InputError } from '@/lib/book/input-error';

export interface Settings {
  databaseUrl: string;
  /** An origin, with no slash at the end. */
  siteUrl: string;
  port: number;
  host: string;
  siteName: string;
  siteLanguage: string;
}

/** Names every wrong setting at once. */
export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  const port = Number(env.PORT || 3000);
  const siteUrl = (env.SITE_URL || `http://localhost:${port}`).replace(/\/$/, '');
  const siteLanguage = env.SITE_LANGUAGE || 'en';
  const isOrigin = /^https?:\/\/[^/?#@]+$/i.test(siteUrl) && URL.canParse(siteUrl);
  const faults = [
    !(Number.isInteger(port) && port > 0 && port < 65536) &&
      `PORT must be a number from 1 to 65535, not "${env.PORT}".`,
    env.SITE_URL && !isOrigin && `SITE_URL must be an origin such as https://example.org, not "${siteUrl}".`,
    !/^[a-z]{2,3}(-\w+)*$/i.test(siteLanguage) &&
      `SITE_LANGUAGE must be a tag such as en or zh, not "${siteLanguage}".`,
  ].filter(Boolean);
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return {
    databaseUrl: env.DATABASE_URL || 'data/dramatis.db',
    siteUrl,
    port,
    host: env.HOST || '127.0.0.1',
    siteName: env.SITE_NAME || 'Dramatis',
    siteLanguage,
  };
}
