import { handler } from '@/app/_lib/handler';
import { getStore } from '@/app/_lib/store';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (_, { params }: { params: Promise<{ key: string }> }) => {
  const bytes = await (await getStore()).image((await params).key);
  if (!bytes) return errorResponse(404, '', 'There is no such image.');
  return new Response(bytes, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
});
