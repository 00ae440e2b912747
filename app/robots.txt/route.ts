import { basePath } from '@/lib/web/base-path';
import { PUBLIC } from '@/lib/web/cache-control';
import { getSettings } from '@/lib/web/settings';

export const dynamic = 'force-dynamic';

/**
 * Searches are endless, and paths grow with the square of a cast, as do chapters with a selected character. Embeds and `upto` pages stay open: link previews
 * obey this file too, and a crawler has to fetch a page to see its noindex or canonical link.
 */
const CLOSED = [
  '/*?q=',
  '/*&q=',
  '/*?character=',
  '/books/*/path?*from=',
  '/books/*/path?to=',
  '/books/*/path?*&to=',
  '/api/',
  '/pictures/',
];

export function GET(): Response {
  const lines = ['User-agent: *', ...CLOSED.map((path) => `Disallow: ${basePath()}${path}`)];
  return new Response(`${lines.join('\n')}\n\nSitemap: ${getSettings().siteUrl}${basePath()}/sitemap.xml\n`, {
    headers: { 'Content-Type': 'text/plain; charset=utf-8', ...PUBLIC },
  });
}
