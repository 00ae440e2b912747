import { readSettings } from '@/lib/site/settings';
import { planSitemaps, SITEMAP_HEADERS, writeSitemapIndex } from '@/lib/site/sitemap';
import { sharedStore } from '@/lib/store/shared';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  const books = await sharedStore().bookCounts();
  return new Response(writeSitemapIndex(planSitemaps(books), readSettings().siteUrl), { headers: SITEMAP_HEADERS });
}
