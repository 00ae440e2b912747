import { forEditors, Refusal } from '@/app/edit/api/endpoint';
import { draftResponse, outputOf } from '@/app/edit/api/jobs';
import { cursor } from '@/app/edit/api/schemas';

export const GET = forEditors(async ({ store, slug }) =>
  draftResponse(await store.drafts.isLarge(slug), 'published', slug),
);

export const PUT = forEditors(async ({ slug, person, body }) => {
  const output = await outputOf({ kind: 'publish', slug, cursor: await body(cursor), editor: person.name });
  if (!JSON.parse(output.toString())) throw new Refusal(409, 'stale');
});

export const DELETE = forEditors(async ({ store, slug }) =>
  draftResponse(await store.drafts.isLarge(slug), 'unpublish', slug),
);
