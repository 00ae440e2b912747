import { setImmediate } from 'node:timers/promises';
import { readSettings } from '@/lib/site/settings';
import { planSitemaps, SITEMAP_HEADERS, writeSitemap } from '@/lib/site/sitemap';
import { sharedStore } from '@/lib/store/shared';

async function idsOf(slug: string): Promise<string[] | undefined> {
  // SQLite answers without yielding, so readers' requests are let in between books.
  await setImmediate();
  return sharedStore().read(slug, (edition) => edition?.graph.skeleton.characters.id);
}

export async function GET(_: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const { books } = await sharedStore().list();
  const xml = await writeSitemap(planSitemaps(books), (await params).file, readSettings().siteUrl, idsOf);
  if (!xml) return new Response('There is no such sitemap.\n', { status: 404 });
  return new Response(xml, { headers: SITEMAP_HEADERS });
}
