import { sharedStore } from '@/lib/store/shared';

export async function GET(_: Request, { params }: { params: Promise<{ key: string }> }): Promise<Response> {
  const bytes = await sharedStore().image((await params).key);
  if (!bytes) return new Response('There is no such image.\n', { status: 404 });
  return new Response(bytes, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
}
