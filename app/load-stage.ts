import { describeTies, neighbourhoodOf } from '@/lib/cast/neighbourhood';
import { RELATIONS_PER_PAGE } from '@/lib/cast/paging';
import { entriesOf } from '@/lib/cast/cast-list';
import { pageLoader } from './load-book';
import { relationsPaging } from './paging';

const PRINCIPALS = 12;

/** What the stage and the panel beside it show: the URL's character, or else the protagonist. */
export const loadStage = pageLoader(async (request) => {
  const { snapshot, book, id } = request;
  const { graph } = snapshot;
  const position = id === undefined ? graph.protagonist(book.upto) : graph.positionOf(id);
  const neighbourhood = await neighbourhoodOf(snapshot, position, book.upto);
  const { neighbours = [], total = 0, character } = neighbourhood ?? {};
  const paging = (position !== undefined && relationsPaging(request, position)) || { page: 1, pages: 1 };

  let listed = neighbours;
  if (id !== undefined && character && position !== undefined && total > neighbours.length) {
    const ties = graph
      .ties(position, book.upto, paging.page * RELATIONS_PER_PAGE)
      .slice((paging.page - 1) * RELATIONS_PER_PAGE);
    // The first page reuses the diagram's own objects, which React then sends only once.
    const known = paging.page === 1 ? neighbours : [];
    listed = [...known, ...(await describeTies(snapshot, character.id, ties.slice(known.length), book.upto))];
  }
  const principals =
    id === undefined ? await entriesOf(snapshot, graph.cast(book.upto).slice(0, PRINCIPALS), book.upto) : [];
  return { book, neighbourhood, listed, paging, principals };
});
