import { tryVisit } from '@/app/visit';
import { neighbourhoodOf } from '@/lib/cast/neighbourhood';

export async function GET(): Promise<Response> {
  const neighbourhood = await tryVisit(({ edition, book, route }) => neighbourhoodOf(edition, edition.graph.positionOf(route.id ?? ''), book.upto));
  return neighbourhood ? Response.json(neighbourhood) : Response.json({ error: 'There is no such book or character.' }, { status: 404 });
}
