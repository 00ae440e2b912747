import { toOpeningView, type BookView } from '@/lib/cast/book-view';
import { placeMap, readMap, type MapPicture } from '@/lib/views/map-picture';
import { treePictureOf, type TreePicture } from '@/lib/views/tree-picture';
import { readBook, toBookRequest, type BookParams, type BookRequest } from './load-book';

export interface Selection {
  book: BookView;
  /** The id that `?character=` names, if the reader has met them. */
  selected?: string;
  protagonist?: string;
}

/** For the map and a chapter. Without `upto`, a selected character counts as met, as they do on their own page. */
export function selectionOf({ snapshot, book: asked, query }: BookRequest): Selection {
  const { graph } = snapshot;
  const character = graph.positionOf(query.get('character') ?? '');
  const book = asked.isPlain ? { ...asked, ...toOpeningView(snapshot, character) } : asked;
  const [selected, protagonist] = [character, graph.protagonist(book.shown)].map((position) =>
    position !== undefined && graph.isMet(position, book.shown) ? graph.idOf(position) : undefined,
  );
  return { book, selected, protagonist };
}

/** For a route handler. The map is laid out once the transaction has ended, so that it keeps no connection waiting. */
export async function readBookMap(
  request: Request,
  params: Promise<BookParams>,
  select: (request: BookRequest) => Selection = selectionOf,
): Promise<{ book: BookView; map: MapPicture } | undefined> {
  const read = await readBook(request, params, async (asked) => {
    const { book, selected } = select(asked);
    return { book, selected, facts: await readMap(asked.snapshot, book.shown, book.kind) };
  });
  return read && { book: read.book, map: await placeMap(read.facts, read.selected) };
}

/** For a route handler. `undefined` also for someone whom the reader has not met. */
export function readBookTree(
  request: Request,
  params: Promise<BookParams>,
  unstated: 'opening' | 'whole',
): Promise<{ book: BookView; tree: TreePicture } | undefined> {
  return readBook(request, params, async ({ snapshot, id = '', query }) => {
    const { book } = toBookRequest(snapshot, id, query, unstated);
    const tree = await treePictureOf(snapshot, snapshot.graph.positionOf(id), book.shown);
    return tree && { book, tree };
  });
}
