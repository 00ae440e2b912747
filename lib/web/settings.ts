import { InputError } from '@/lib/book/input-error';

export interface Settings {
  databaseUrl: string;
  /** An origin, with no slash at the end. */
  siteUrl: string;
  port: number;
  host: string;
  siteName: string;
  siteLanguage: string;
  /** The budget for finished pages and JSON. */
  cacheBytes: number;
  /** How many proxies stand before the site, each adding an address to X-Forwarded-For. */
  trustedProxies: number;
  /** The owner's OpenAI-compatible server, if they have one. */
  model?: { url: string; key?: string };
  modelName: string;
  /** The folder with `public` and `dist`. Next runs in it; the command runs anywhere, and says where it is. */
  packageRoot: string;
}

function isDatabaseUrl(url: string): boolean {
  // A socket's URL may have a user and no host, which URL alone would refuse.
  if (/^postgres(ql)?:\/\//i.test(url)) return URL.canParse(url.replace('@/', '@host/'));
  if (url.startsWith('file://')) return URL.canParse(url);
  // Neither another engine's URL nor a mistyped one may become the name of a file.
  return !/^(?!file:)[a-z][\w+.-]+:|:\/\/|^(file:)?:memory:/i.test(url) && url !== 'file:';
}

/** Names every wrong setting at once. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  const port = Number(env.PORT || 3000);
  const siteUrl = (env.SITE_URL || `http://localhost:${port}`).replace(/\/$/, '');
  const databaseUrl = env.DATABASE_URL || 'data/dramatis.db';
  const siteLanguage = env.SITE_LANGUAGE || 'en';
  const cacheMb = env.PAGE_CACHE_MB || '64';
  const proxies = env.TRUSTED_PROXY_COUNT || '0';
  const isOrigin = /^https?:\/\/[^/?#@]+$/i.test(siteUrl) && URL.canParse(siteUrl);
  const faults = [
    // Neither URL is quoted, as it may hold a password.
    !isDatabaseUrl(databaseUrl) &&
      'DATABASE_URL must be a file path, a file: URL or postgres://USER:PASSWORD@HOST/NAME, with any #, / or ? in the password percent-encoded.',
    !(Number.isInteger(port) && port > 0 && port < 65536) &&
      `PORT must be a number from 1 to 65535, not "${env.PORT}".`,
    env.SITE_URL && !isOrigin && 'SITE_URL must be an origin such as https://example.org, with no path.',
    !/^[a-z]{2,3}(-\w+)*$/i.test(siteLanguage) &&
      `SITE_LANGUAGE must be a tag such as en or zh, not "${siteLanguage}".`,
    !/^\d{1,6}$/.test(cacheMb) && `PAGE_CACHE_MB must be a whole number of megabytes, not "${cacheMb}".`,
    !/^\d$/.test(proxies) && `TRUSTED_PROXY_COUNT must be a number from 0 to 9, not "${proxies}".`,
    env.MODEL_URL &&
      !(/^https?:\/\/[^/?#@]+(\/[^?#]*)?$/i.test(env.MODEL_URL) && URL.canParse(env.MODEL_URL)) &&
      'MODEL_URL must be an address such as http://127.0.0.1:11434/v1. A key goes in MODEL_KEY.',
    /[^!-~]/.test(env.MODEL_KEY ?? '') && 'MODEL_KEY must be ASCII, without spaces or line ends.',
  ].filter(Boolean);
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return {
    databaseUrl,
    siteUrl,
    port,
    host: env.HOST || '127.0.0.1',
    siteName: env.SITE_NAME || 'Dramatis',
    siteLanguage,
    cacheBytes: Number(cacheMb) * 2 ** 20,
    trustedProxies: Number(proxies),
    model: env.MODEL_URL ? { url: env.MODEL_URL.replace(/\/+$/, ''), key: env.MODEL_KEY || undefined } : undefined,
    modelName: env.MODEL_NAME || 'default',
    packageRoot: env.DRAMATIS_ROOT || '.',
  };
}

let settings: Settings | undefined;

/** The process's settings, read and checked on first use. */
export const getSettings = (): Settings => (settings ??= readSettings(process.env));
