import { z } from 'zod';
import { forEditors, Refusal } from '@/app/edit/api/endpoint';
import { prepareImage } from '@/lib/import/images/prepare-image';

const pictures = z
  .array(z.object({ name: z.string().max(300), role: z.enum(['portrait', 'cover']), base64: z.string() }))
  .max(200);

/** Answers with each picture's key. */
export const POST = forEditors(async ({ store, slug, body }) => {
  const images: [key: string, bytes: Buffer][] = [];
  for (const { name, role, base64 } of await body(pictures))
    images.push(
      await prepareImage(Buffer.from(base64, 'base64'), name, role).catch(({ message }: Error) =>
        Promise.reject(new Refusal(422, 'invalid', `${message}.`)),
      ),
    );
  await store.drafts.addImages(slug, images);
  return images.map(([key]) => key);
});
