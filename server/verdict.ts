import { CAST_PER_PAGE, RELATIONS_PER_PAGE, toPaging } from '@/lib/cast/paging';
import type { BookSnapshot } from '@/lib/cast/snapshot';
import { parseUpto } from '@/lib/cast/visibility';
import type { BookRoute } from '@/lib/site/routes';

export type Verdict = { status: 200 | 404 } | { status: 308; location: string };

/** Whether a book's URL names something. Decided before Next runs, because its own 404s are blank without scripts. */
export function verdictOn({ page, id }: BookRoute, url: URL, snapshot: BookSnapshot | undefined): Verdict {
  if (!snapshot) return { status: 404 };
  const { graph } = snapshot;
  const upto = parseUpto(url.searchParams.getAll('upto'), graph.skeleton.chapters);
  const paged = (total: number, perPage: number): Verdict => ({
    status: toPaging(url.searchParams.get('page'), total, perPage) ? 200 : 404,
  });
  if (page === 'cast') return paged(graph.cast(upto).length, CAST_PER_PAGE);
  if (id === undefined) return { status: 200 };

  const position = graph.positionOf(id);
  if (position !== undefined) return paged(graph.degree(position, upto), RELATIONS_PER_PAGE);
  const successor = graph.successorOf(id);
  if (successor === undefined) return { status: 404 };
  // A redirect would name someone whom the reader has not met.
  if (!graph.isMet(successor, upto)) return { status: 200 };
  const moved = new URL(url);
  moved.searchParams.delete('_rsc');
  return {
    status: 308,
    location: url.pathname.replace(/[^/]+$/, encodeURIComponent(graph.idOf(successor))) + moved.search,
  };
}
