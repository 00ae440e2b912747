import { getStore } from '@/app/_lib/store';

export async function GET(): Promise<Response> {
  const isUp = await getStore()
    .then((store) => store.ping())
    .then(
      () => true,
      () => false,
    );
  return Response.json(
    { status: isUp ? 'ok' : 'database unavailable' },
    { status: isUp ? 200 : 503, headers: { 'Cache-Control': 'no-store' } },
  );
}
