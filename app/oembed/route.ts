import { subjectOf } from '@/lib/card/subject';
import { parseUpto } from '@/lib/cast/visibility';
import { NOT_EMBEDDABLE, parseOembedRequest, toOembed, type Refusal } from '@/lib/site/oembed';
import { readSettings } from '@/lib/site/settings';
import { sharedStore } from '@/lib/store/shared';

/** Editors in the browser ask from their own origin. */
const headers = { 'Access-Control-Allow-Origin': '*', 'X-Robots-Tag': 'noindex' };

const refuse = ({ status, error }: Refusal): Response => Response.json({ error }, { status, headers });

export async function GET(request: Request): Promise<Response> {
  const settings = readSettings();
  const asked = parseOembedRequest(new URL(request.url).searchParams, settings.siteUrl);
  if ('error' in asked) return refuse(asked);

  const subject = await sharedStore().read(
    asked.slug,
    (snapshot) => snapshot && subjectOf(snapshot, asked.id, parseUpto(asked.uptos, snapshot.graph.skeleton.chapters)),
  );
  if (!subject?.neighbourhood) return refuse(NOT_EMBEDDABLE);
  const { book, isBook, neighbourhood } = subject;
  return Response.json(toOembed(asked, { book, centre: neighbourhood.character, isBook }, settings), { headers });
}
