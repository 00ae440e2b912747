import { loader, search } from '@/app/visit';

const loadResults = loader((visit) => search(visit, visit.query.get('q') ?? '', 10));

export async function GET(): Promise<Response> {
  return Response.json({ results: await loadResults() });
}
