import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { pageLoader, type BookPageProps, type BookParams } from '@/app/_lib/load-book';
import { selectionOf } from '@/app/_lib/load-views';
import { toMetadata } from '@/app/_lib/metadata';
import { ShareView } from '@/components/share/share';
import { ChapterSteps, ChapterTitle, Gathering, NotReached } from '@/components/chapter/chapter-top';
import { ChapterView } from '@/components/chapter/chapter-view';
import { ViewPage } from '@/components/views/view-page';
import { ViewSwitch } from '@/components/views/view-switch';
import { toBookView } from '@/lib/cast/book-view';
import { chapterOf, parseChapter } from '@/lib/cast/chapter';
import { isKnown } from '@/lib/cast/visibility';
import { getSettings } from '@/lib/web/settings';
import { chapterCardUrl, chapterUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';

type Params = BookParams & { n: string };

const loadChapter = pageLoader(async (request, { n }: Params) => {
  const { snapshot } = request;
  const { book: asked, ...selection } = selectionOf(request);
  const number = parseChapter(n, asked.chapters) ?? notFound();
  // Whoever looks a chapter up has read it, as whoever looks a name up has met it.
  const isPastOpening = asked.isPlain && !isKnown(number, asked.shown);
  const book = isPastOpening ? { ...asked, ...toBookView(snapshot, undefined, number) } : asked;
  const chapter = isKnown(number, book.shown) ? await chapterOf(snapshot, number) : undefined;
  return { ...selection, book, number, chapter };
});

export async function generateMetadata(props: BookPageProps<Params>): Promise<Metadata> {
  const { book, number } = await loadChapter(props);
  const { chapterPageTitle, chapterSummary } = messagesFor(book.language);
  return toMetadata({
    title: chapterPageTitle(number, book.title),
    description: chapterSummary(number, book.title),
    path: chapterUrl({ slug: book.slug }, number),
    card: chapterCardUrl(book, number),
  });
}

export default async function ChapterPage(props: BookPageProps<Params>): Promise<ReactNode> {
  const { book, number, chapter, selected, protagonist } = await loadChapter(props);
  const messages = messagesFor(book.language);
  const origin = getSettings().siteUrl;
  return (
    <ViewPage
      book={book}
      here={{ name: messages.chapter(number), path: chapterUrl(book, number) }}
      origin={origin}
      keep={{ character: selected }}
      subheading={chapter?.title && <ChapterTitle book={book} title={chapter.title} />}
      viewSwitch={
        <ViewSwitch book={book} current="chapter" selected={selected} protagonist={protagonist} chapter={number} />
      }
      sky={chapter ? <Gathering book={book} people={chapter.people} /> : <NotReached book={book} selected={selected} />}
    >
      <ChapterSteps book={book} number={number} selected={selected} />
      {chapter && (
        <>
          <ChapterView book={book} chapter={chapter} selected={selected} />
          <div className="actions">
            <ShareView
              book={book}
              origin={origin}
              title={messages.chapterPageTitle(number, book.title)}
              page={(reading) => chapterUrl({ ...reading, upto: reading.upto && number }, number)}
            />
          </div>
        </>
      )}
    </ViewPage>
  );
}
