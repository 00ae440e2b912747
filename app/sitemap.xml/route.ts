import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import { PUBLIC } from '@/lib/web/cache-control';
import { getSettings } from '@/lib/web/settings';
import { planSitemaps, SITEMAP_HEADERS, writeSitemapIndex } from '@/lib/web/sitemap';

export const dynamic = 'force-dynamic';

export const GET = handler(async () => {
  const books = await (await getStore()).bookCounts();
  return new Response(writeSitemapIndex(planSitemaps(books), getSettings().siteUrl), {
    headers: { ...SITEMAP_HEADERS, ...PUBLIC },
  });
});
