import { forEditors, found } from '@/app/edit/api/endpoint';

export const GET = forEditors(
  async ({ store, slug, params }) =>
    new Response(found(await store.drafts.image(slug, params.key ?? '')), {
      headers: { 'Content-Type': 'image/webp' },
    }),
);
