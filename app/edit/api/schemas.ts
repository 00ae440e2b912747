import { z } from 'zod';
import { toId } from '@/lib/book/ids';
import { LONGEST } from '@/lib/book/lengths';

const line = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .max(longest)
    .regex(/^\P{Cc}*$/u);

export const name = line(100);
export const email = z.string().trim().toLowerCase().max(254).pipe(z.email());
export const slug = line(LONGEST.name).transform(toId);
export const rights = z.object({ isOwner: z.boolean(), books: z.array(slug).max(10_000) });
export const cursor = z.object({
  epoch: z.string().max(100),
  version: z
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1),
});
