import { loader } from '@/app/visit';
import { neighbourhoodOf } from '@/lib/cast/neighbourhood';

const loadNeighbourhood = loader(({ snapshot, book, route }) =>
  neighbourhoodOf(snapshot, snapshot.graph.positionOf(route.id ?? ''), book.upto),
);

export async function GET(): Promise<Response> {
  const neighbourhood = await loadNeighbourhood();
  return neighbourhood
    ? Response.json(neighbourhood)
    : Response.json({ error: 'There is no such book or character.' }, { status: 404 });
}
