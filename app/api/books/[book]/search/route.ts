import { search, tryVisit } from '@/app/visit';

export async function GET(): Promise<Response> {
  return Response.json({ results: (await tryVisit((visit) => search(visit, visit.query.get('q') ?? '', 10))) ?? [] });
}
