import path from 'node:path';
import { readBook, type BookRouteContext } from '@/app/_lib/load-book';
import { getStore } from '@/app/_lib/store';
import { RenderQueue } from '@/lib/card/render-queue';
import { openCardAssets, type CardAssets } from '@/lib/card/assets';
import { attachmentFor } from '@/lib/card/file-name';
import { subjectOf, type Subject } from '@/lib/card/subject';
import { errorResponse } from '@/lib/web/error-response';
import { getSettings } from '@/lib/web/settings';

/** On globalThis, so that the bounds hold for the process however Next splits the routes into bundles. */
const shared = globalThis as { dramatisImaging?: { queue: RenderQueue; assets: CardAssets } };

export const CARD = { 'Content-Type': 'image/jpeg' };

export const pictureNamed = (name: string): Record<string, string> => ({
  'Content-Type': 'image/png',
  'Content-Disposition': attachmentFor(name),
});

export const readSubject = (
  request: Request,
  { params }: BookRouteContext,
  choose = subjectOf,
): Promise<Subject | undefined> =>
  readBook(request, params, ({ snapshot, id, book }) => choose(snapshot, id, book.shown));

export async function serveImage(
  /** All that the image depends on. */
  subject: unknown,
  render: (assets: CardAssets) => Promise<Uint8Array>,
  headers: Record<string, string>,
): Promise<Response> {
  const { queue, assets } = (shared.dramatisImaging ??= {
    queue: new RenderQueue(),
    assets: openCardAssets({
      siteName: getSettings().siteName,
      publicFolder: path.join(getSettings().packageRoot, 'public'),
      image: async (key) => (await getStore()).image(key),
    }),
  });
  const image = await queue.render([headers, subject], () => render(assets));
  if (!image) {
    return errorResponse(503, '', 'Too many images are being drawn. Please try again shortly.');
  }
  return new Response(image.bytes, {
    headers: { ...headers, ETag: image.etag, 'Cache-Control': 'public, max-age=300' },
  });
}
