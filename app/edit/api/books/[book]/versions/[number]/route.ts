import { forEditors, found } from '@/app/edit/api/endpoint';

export const GET = forEditors(async ({ store, slug, params: { number = '' } }) =>
  found(/^\d{1,9}$/.test(number) ? await store.drafts.version(slug, Number(number)) : undefined),
);
