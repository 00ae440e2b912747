import { readSettings } from '@/lib/site/settings';
import { planSitemaps, SITEMAP_HEADERS, writeSitemap } from '@/lib/site/sitemap';
import { sharedStore } from '@/lib/store/shared';

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const store = sharedStore();
  const plan = planSitemaps(await store.bookCounts());
  const { file } = await params;
  const xml = await writeSitemap(plan, file, readSettings().siteUrl, (slugs) => store.characterIds(slugs));
  if (!xml) return new Response('There is no such sitemap.\n', { status: 404 });
  return new Response(xml, { headers: SITEMAP_HEADERS });
}
