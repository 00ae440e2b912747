import { z } from 'zod';
import { forOwners, Refusal } from '@/app/edit/api/endpoint';
import * as schemas from '@/app/edit/api/schemas';

export const PATCH = forOwners(async ({ store, slug, body }) => {
  const wanted = await body(z.object({ slug: schemas.slug }));
  if (!(await store.drafts.move(slug, wanted.slug))) throw new Refusal(409, 'slugTaken');
  return wanted;
});

export const DELETE = forOwners(async ({ store, slug }) => void (await store.remove(slug)));
