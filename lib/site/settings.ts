import { InputError } from '@/lib/book/input-error';

export interface Settings {
  /** A file path, a `file:` URL or a `postgres://` URL. */
  databaseUrl: string;
  /** An origin, without a trailing slash. */
  siteUrl: string;
  /** 0 asks the system for a free one. */
  port: number;
  host: string;
  siteName: string;
  /** A BCP 47 tag: the language of the pages that belong to no book. */
  siteLanguage: string;
}

export const parsePort = (text: string): number | undefined =>
  /^\d{1,5}$/.test(text) && Number(text) <= 65535 ? Number(text) : undefined;

function parseOrigin(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : undefined;
}

function parseLanguage(text: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(text)[0];
  } catch {
    return undefined;
  }
}

function parseDatabaseUrl(text: string): string | undefined {
  const [, scheme] = /^([a-z][\w+.-]+):\/\//i.exec(text) ?? [];
  return scheme === undefined || /^(file|postgres|postgresql)$/.test(scheme) ? text : undefined;
}

/** An empty setting counts as unset. Throws one error that names every bad setting. */
export function readSettings(environment: Record<string, string | undefined> = process.env): Settings {
  const faults: string[] = [];
  function read<T>(name: string, fallback: T, parse: (text: string) => T | undefined, expected: string): T {
    const text = environment[name]?.trim();
    const value = text ? parse(text) : fallback;
    // The value is not repeated, as it may hold a password.
    if (value === undefined) faults.push(`${name} must be ${expected}.`);
    return value ?? fallback;
  }

  const port = read('PORT', 3000, parsePort, 'a number from 0 to 65535');
  const settings = {
    databaseUrl: read(
      'DATABASE_URL',
      'data/dramatis.db',
      parseDatabaseUrl,
      'a file path, or a file: or postgres:// URL',
    ),
    siteUrl: read(
      'SITE_URL',
      `http://localhost:${port}`,
      parseOrigin,
      'an origin with no path, like https://example.com',
    ),
    port,
    host: read('HOST', '127.0.0.1', (text) => /^[\w.:%-]+$/.exec(text)?.[0], 'an address or a host name, like 0.0.0.0'),
    siteName: environment.SITE_NAME?.trim() || 'Dramatis',
    siteLanguage: read('SITE_LANGUAGE', 'en', parseLanguage, 'a language tag, like en or zh-CN'),
  };
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return settings;
}
