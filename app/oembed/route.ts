import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import { previewOf } from '@/lib/card/subject';
import { parseUpto } from '@/lib/cast/visibility';
import { PUBLIC } from '@/lib/web/cache-control';
import { NOT_EMBEDDABLE, parseOembedRequest, toOembed, type Refusal } from '@/lib/web/oembed';
import { getSettings } from '@/lib/web/settings';

/** Editors in the browser ask from their own origin. */
const headers = { 'Access-Control-Allow-Origin': '*', 'X-Robots-Tag': 'noindex' };

const refuse = ({ status, error }: Refusal): Response => Response.json({ error }, { status, headers });

export const GET = handler(async (request) => {
  const settings = getSettings();
  const asked = parseOembedRequest(new URL(request.url).searchParams, settings.siteUrl);
  if ('error' in asked) return refuse(asked);

  const subject = await (
    await getStore()
  ).read(
    asked.slug,
    (snapshot) => snapshot && previewOf(snapshot, asked.id, parseUpto(asked.uptos, snapshot.graph.skeleton.chapters)),
  );
  if (!subject?.neighbourhood) return refuse(NOT_EMBEDDABLE);
  const { book, isBook, neighbourhood } = subject;
  return Response.json(toOembed(asked, { book, centre: neighbourhood.character, isBook }, settings), {
    headers: { ...headers, ...PUBLIC },
  });
});
