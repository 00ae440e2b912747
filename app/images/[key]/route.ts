import sharp from 'sharp';
import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import { SMALL_PORTRAIT } from '@/lib/cast/face';
import { errorResponse } from '@/lib/web/error-response';

/** Made when asked for, so that books of every release have them. Caches keep it for good. */
async function shrink(image: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const small = sharp(image).resize({ width: SMALL_PORTRAIT, withoutEnlargement: true });
  return new Uint8Array(await small.webp({ quality: 78, alphaQuality: 50 }).toBuffer());
}

export const GET = handler(async (request, { params }: { params: Promise<{ key: string }> }) => {
  const bytes = await (await getStore()).image((await params).key);
  if (!bytes) return errorResponse(404, '', 'There is no such image.');
  return new Response(new URL(request.url).searchParams.has('small') ? await shrink(bytes) : bytes, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
});
