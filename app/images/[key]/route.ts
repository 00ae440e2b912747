import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import { shrink } from '@/lib/card/small-portraits';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: { params: Promise<{ key: string }> }) => {
  const { key } = await params;
  const bytes = await (await getStore()).image(key);
  if (!bytes) return errorResponse(404, '', 'There is no such image.');
  return new Response(new URL(request.url).searchParams.has('small') ? await shrink(key, bytes) : bytes, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
});
