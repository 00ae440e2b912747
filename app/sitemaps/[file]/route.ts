import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import { PUBLIC } from '@/lib/web/cache-control';
import { errorResponse } from '@/lib/web/error-response';
import { getSettings } from '@/lib/web/settings';
import { planSitemaps, SITEMAP_HEADERS, writeSitemap } from '@/lib/web/sitemap';

export const GET = handler(async (_, { params }: { params: Promise<{ file: string }> }) => {
  const store = await getStore();
  const plan = planSitemaps(await store.bookCounts());
  const { file } = await params;
  const xml = await writeSitemap(plan, file, getSettings().siteUrl, (slugs) => store.characterIds(slugs));
  if (!xml) return errorResponse(404, '', 'There is no such sitemap.');
  return new Response(xml, { headers: { ...SITEMAP_HEADERS, ...PUBLIC } });
});
