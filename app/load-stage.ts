import { describeTies, neighbourhoodOf } from '@/lib/cast/neighbourhood';
import { RELATIONS_PER_PAGE, toPaging } from '@/lib/cast/paging';
import { entriesOf } from '@/lib/cast/cast-list';
import { loader } from './visit';

const PRINCIPALS = 12;

/** What the stage and the panel beside it show: the URL's character, or else the protagonist. */
export const loadStage = loader(async ({ snapshot, book, route, query }) => {
  const { graph } = snapshot;
  const position = route.id === undefined ? graph.protagonist(book.upto) : graph.positionOf(route.id);
  const neighbourhood = await neighbourhoodOf(snapshot, position, book.upto);
  const { neighbours = [], total = 0, character } = neighbourhood ?? {};
  const paging = toPaging(query.get('page'), total, RELATIONS_PER_PAGE) ?? { page: 1, pages: 1 };

  let listed = neighbours;
  if (route.page === 'character' && character && position !== undefined && total > neighbours.length) {
    const ties = graph
      .ties(position, book.upto, paging.page * RELATIONS_PER_PAGE)
      .slice((paging.page - 1) * RELATIONS_PER_PAGE);
    // The first page reuses the diagram's own objects, which React then sends only once.
    const known = paging.page === 1 ? neighbours : [];
    listed = [...known, ...(await describeTies(snapshot, character.id, ties.slice(known.length), book.upto))];
  }
  const principals =
    route.page === 'book' ? await entriesOf(snapshot, graph.cast(book.upto).slice(0, PRINCIPALS), book.upto) : [];
  return { book, neighbourhood, listed, paging, principals };
});
