import { CARD, serveImage } from '@/app/cards/serve-image';
import { handler } from '@/app/_lib/handler';
import { readBook, toBookRequest, type BookParams } from '@/app/_lib/load-book';
import { renderChapterCard } from '@/lib/card/views';
import { chapterOf, parseChapter } from '@/lib/cast/chapter';
import { isKnown } from '@/lib/cast/visibility';
import { errorResponse } from '@/lib/web/error-response';

export const GET = handler(async (request, { params }: { params: Promise<BookParams & { n: string }> }) => {
  const found = await readBook(request, params, async ({ snapshot, query }) => {
    const { book } = toBookRequest(snapshot, undefined, query);
    const number = parseChapter((await params).n, book.chapters);
    if (number === undefined) return undefined;
    // People see a link's preview without asking to, so past the opening it takes an `upto` to show anyone.
    return { book, number, people: isKnown(number, book.shown) ? (await chapterOf(snapshot, number)).people : [] };
  });
  if (!found) return errorResponse(404);
  return serveImage(found, (assets) => renderChapterCard(found.book, found.number, found.people, assets), CARD);
});
