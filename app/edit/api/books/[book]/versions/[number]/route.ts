import { forEditors, found } from '@/app/edit/api/endpoint';
import { draftResponse } from '@/app/edit/api/jobs';

export const GET = forEditors(async ({ store, slug, params: { number = '' } }) =>
  draftResponse(await store.drafts.isLarge(slug), 'version', slug, Number(found(/^\d{1,9}$/.exec(number)?.[0]))),
);
