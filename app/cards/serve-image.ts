import path from 'node:path';
import { Darkroom } from '@/lib/card/darkroom';
import { openStudio, type Studio } from '@/lib/card/studio';
import { subjectOf, type Subject } from '@/lib/card/subject';
import { parseUpto } from '@/lib/cast/visibility';
import { readSettings } from '@/lib/site/settings';
import { sharedRoot, sharedStore } from '@/lib/store/shared';

export interface ImageRoute {
  params: Promise<{ book: string; id?: string }>;
}

/** On globalThis, so that the bounds hold for the process however Next splits the routes into bundles. */
const shared = globalThis as { dramatisImaging?: { darkroom: Darkroom; studio: Studio } };

export async function readSubject(
  request: Request,
  { params }: ImageRoute,
  choose = subjectOf,
): Promise<Subject | undefined> {
  const { book, id } = await params;
  const uptos = new URL(request.url).searchParams.getAll('upto');
  return sharedStore().read(
    book.normalize('NFC'),
    (edition) => edition && choose(edition, id?.normalize('NFC'), parseUpto(uptos, edition.graph.skeleton.chapters)),
  );
}

export const noSuchImage = (): Response => new Response('There is no such book or character.\n', { status: 404 });

export async function serveImage(
  subject: Subject,
  render: (studio: Studio) => Promise<Uint8Array>,
  headers: Record<string, string>,
): Promise<Response> {
  const { darkroom, studio } = (shared.dramatisImaging ??= {
    darkroom: new Darkroom(),
    studio: openStudio({
      siteName: readSettings().siteName,
      publicFolder: path.join(sharedRoot(), 'public'),
      image: (key) => sharedStore().image(key),
    }),
  });
  const print = await darkroom.print([headers, subject], () => render(studio));
  if (!print) {
    return new Response('Too many images are being drawn. Please try again shortly.\n', {
      status: 503,
      headers: { 'Retry-After': '5', 'Cache-Control': 'no-store' },
    });
  }
  return new Response(print.bytes, {
    headers: { ...headers, ETag: print.etag, 'Cache-Control': 'public, max-age=300' },
  });
}
