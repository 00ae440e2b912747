import { z } from 'zod';
import { bookFileSchema } from '@/lib/book/schema';
import { forOwners, Refusal } from '../endpoint';
import { slug } from '../schemas';

const { title, language } = bookFileSchema.shape;

export const POST = forOwners(async ({ store, body }) => {
  const { slug: wanted, ...details } = await body(z.object({ slug, title, language: language.unwrap() }));
  if (!(await store.drafts.create(wanted, { ...details, groups: [] }))) throw new Refusal(409, 'slugTaken');
  return { slug: wanted };
});
