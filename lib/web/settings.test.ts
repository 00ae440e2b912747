import { expect, test } from 'vitest';
import { readSettings } from './settings';

test('no proxy is believed unless TRUSTED_PROXY_COUNT gives their number', () => {
  expect([{}, { TRUSTED_PROXY_COUNT: '2' }].map((env) => readSettings(env).trustedProxies)).toEqual([0, 2]);
  expect(() => readSettings({ TRUSTED_PROXY_COUNT: 'true' })).toThrow('TRUSTED_PROXY_COUNT must be a number');
});

test.each([
  'library.db',
  'C:\\books\\library.db',
  'file:library.db',
  'file:///srv/library.db',
  'postgres://ada:se%23cret@db:5432/books?sslmode=require',
  'postgresql://ada@/books?host=/run/postgresql',
])('DATABASE_URL may be %s', (url) => expect(readSettings({ DATABASE_URL: url }).databaseUrl).toBe(url));

test.each(['mysql://ada:secret@db/books', 'postgres:/ada:secret@db', 'postgres://ada:secret#@db/books', ':memory:'])(
  'DATABASE_URL may not be %s, and is not repeated',
  (url) => expect(() => readSettings({ DATABASE_URL: url })).toThrow(/^DATABASE_URL must(?!.*secret)/),
);

test('every wrong setting is named at once', () => {
  expect(() => readSettings({ PORT: 'x', SITE_URL: 'example.org/books', SITE_LANGUAGE: 'english!' })).toThrow(
    /PORT must.*\nSITE_URL must.*\nSITE_LANGUAGE must/,
  );
});
