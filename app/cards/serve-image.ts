import path from 'node:path';
import { RenderQueue } from '@/lib/card/render-queue';
import { openCardAssets, type CardAssets } from '@/lib/card/assets';
import { subjectOf, type Subject } from '@/lib/card/subject';
import { parseUpto } from '@/lib/cast/visibility';
import { readSettings } from '@/lib/site/settings';
import { sharedRoot, sharedStore } from '@/lib/store/shared';

export interface ImageRoute {
  params: Promise<{ book: string; id?: string }>;
}

/** On globalThis, so that the bounds hold for the process however Next splits the routes into bundles. */
const shared = globalThis as { dramatisImaging?: { queue: RenderQueue; assets: CardAssets } };

export async function readSubject(
  request: Request,
  { params }: ImageRoute,
  choose = subjectOf,
): Promise<Subject | undefined> {
  const { book, id } = await params;
  const uptos = new URL(request.url).searchParams.getAll('upto');
  return sharedStore().read(
    book.normalize('NFC'),
    (snapshot) =>
      snapshot && choose(snapshot, id?.normalize('NFC'), parseUpto(uptos, snapshot.graph.skeleton.chapters)),
  );
}

export const noSuchImage = (): Response => new Response('There is no such book or character.\n', { status: 404 });

export async function serveImage(
  subject: Subject,
  render: (assets: CardAssets) => Promise<Uint8Array>,
  headers: Record<string, string>,
): Promise<Response> {
  const { queue, assets } = (shared.dramatisImaging ??= {
    queue: new RenderQueue(),
    assets: openCardAssets({
      siteName: readSettings().siteName,
      publicFolder: path.join(sharedRoot(), 'public'),
      image: (key) => sharedStore().image(key),
    }),
  });
  const image = await queue.render([headers, subject], () => render(assets));
  if (!image) {
    return new Response('Too many images are being drawn. Please try again shortly.\n', {
      status: 503,
      headers: { 'Retry-After': '5', 'Cache-Control': 'no-store' },
    });
  }
  return new Response(image.bytes, {
    headers: { ...headers, ETag: image.etag, 'Cache-Control': 'public, max-age=300' },
  });
}
