import { entriesOf } from '@/lib/cast/cast-list';
import { laterCastOf, laterFactsOf } from '@/lib/cast/later';
import { describeTies, neighbourhoodOf, type Neighbour, type Neighbourhood } from '@/lib/cast/neighbourhood';
import { onPage, RELATIONS_PER_PAGE } from '@/lib/cast/paging';
import { filterFor } from '@/lib/cast/relation-columns';
import { pageLoader, type BookRequest } from './load-book';
import { relationsPaging } from './paging';

const PRINCIPALS = 12;

/** One page of a character's neighbours. */
async function listNeighbours(
  { snapshot, book }: BookRequest,
  position: number,
  { character, neighbours, total }: Neighbourhood,
  page: number,
): Promise<Neighbour[]> {
  // The first page reuses the diagram's own objects, which React then sends only once.
  const known = page === 1 ? neighbours : [];
  if (total === known.length) return known;
  const ties = snapshot.graph.ties(
    position,
    book.shown,
    page * RELATIONS_PER_PAGE,
    await filterFor(snapshot, book.kind),
  );
  const rest = onPage(ties, page, RELATIONS_PER_PAGE).slice(known.length);
  return [...known, ...(await describeTies(snapshot, character.id, rest, book.shown))];
}

/** What the stage and the panel beside it show: the URL's character, or else the protagonist. */
export const loadStage = pageLoader(async (request) => {
  const { snapshot, book, id } = request;
  const { graph } = snapshot;
  const position = id === undefined ? graph.protagonist(book.shown) : graph.positionOf(id);
  const neighbourhood = await neighbourhoodOf(snapshot, position, book.shown, book.kind);
  const paging = (position !== undefined && relationsPaging(request, position)) || { page: 1, pages: 1 };
  const foldsAfter = book.isPlain && book.shown;
  const stage = { book, neighbourhood, paging, listed: [], later: undefined, principals: [], laterCast: [] };

  if (id === undefined) {
    const principals = await entriesOf(snapshot, graph.cast(book.shown).slice(0, PRINCIPALS), book.shown);
    return {
      ...stage,
      principals,
      laterCast: foldsAfter ? await laterCastOf(snapshot, foldsAfter, 1, 2 * PRINCIPALS) : [],
    };
  }
  if (!neighbourhood || position === undefined) return stage;
  return {
    ...stage,
    listed: await listNeighbours(request, position, neighbourhood, paging.page),
    later: foldsAfter ? await laterFactsOf(snapshot, position, foldsAfter, paging.page) : undefined,
  };
});
