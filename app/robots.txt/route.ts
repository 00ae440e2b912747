import { readSettings } from '@/lib/site/settings';

export const dynamic = 'force-dynamic';

/**
 * Searches are endless, and paths grow with the square of a cast. Embeds and `upto` pages stay open: link previews
 * obey this file too, and a crawler has to fetch a page to see its noindex or canonical link.
 */
const CLOSED = [
  '/*?q=',
  '/*&q=',
  '/books/*/path?*from=',
  '/books/*/path?to=',
  '/books/*/path?*&to=',
  '/api/',
  '/pictures/',
];

export function GET(): Response {
  const lines = ['User-agent: *', ...CLOSED.map((path) => `Disallow: ${path}`)];
  return new Response(`${lines.join('\n')}\n\nSitemap: ${readSettings().siteUrl}/sitemap.xml\n`, {
    headers: { 'Content-Type': 'text/plain; charset=utf-8' },
  });
}
