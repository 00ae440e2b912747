import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, type BookPageProps } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import { UnmetPanel } from '@/components/character/character-panel';
import { LaterRelatives, RelativeLists } from '@/components/family/relatives';
import { Tree, TreeKey } from '@/components/family/tree';
import { ShareView } from '@/components/share/share';
import { BookBar } from '@/components/site/book-bar';
import { ViewPage } from '@/components/views/view-page';
import { ViewSwitch } from '@/components/views/view-switch';
import { getSettings } from '@/lib/web/settings';
import { relativesOf, treePictureOf } from '@/lib/views/tree-picture';
import { familyCardUrl, familyEmbedUrl, familyPictureUrl, familyUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';

const loadFamily = pageLoader(async ({ snapshot, book, id = '' }) => {
  const centre = snapshot.graph.positionOf(id);
  const foldsAfter = book.isPlain && book.shown && centre !== undefined;
  return {
    book,
    tree: await treePictureOf(snapshot, centre, book.shown),
    later: foldsAfter ? await relativesOf(snapshot, centre, undefined) : undefined,
  };
});

/** Relatives have nearly the same tree, so these pages stay out of the index. */
export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, tree } = await loadFamily(props);
  const { familyOf, familySummary, unmetTitle, unmetText } = messagesFor(book.language);
  if (!tree) return toMetadata({ title: `${unmetTitle} · ${book.title}`, description: unmetText });
  const { id, name } = tree.centre;
  return toMetadata({
    title: `${familyOf(name)} · ${book.title}`,
    description: familySummary(name, book.title),
    card: familyCardUrl(book, id),
  });
}

export default async function FamilyPage(props: BookPageProps): Promise<ReactNode> {
  const { book, tree, later } = await loadFamily(props);
  if (!tree) {
    return (
      <main className="sheet">
        <BookBar book={book} />
        <UnmetPanel book={book} />
      </main>
    );
  }
  const messages = messagesFor(book.language);
  const origin = getSettings().siteUrl;
  const { id, name } = tree.centre;
  const title = messages.familyOf(name);
  return (
    <ViewPage
      book={book}
      here={{ name: title, path: familyUrl(book, id) }}
      origin={origin}
      viewSwitch={<ViewSwitch book={book} current="family" selected={id} />}
      sky={<Tree book={book} tree={tree} />}
    >
      <div className="actions">
        <TreeKey book={book} tree={tree} />
        <ShareView
          book={book}
          origin={origin}
          title={`${title} · ${book.title}`}
          page={(reading) => familyUrl(reading, id)}
          diagram={{
            title,
            embed: (reading) => familyEmbedUrl(reading, id),
            picture: (reading) => familyPictureUrl(reading, id),
          }}
        />
        <a className="pill" href={familyPictureUrl({ ...book, upto: book.shown }, id)} download>
          {messages.saveImage}
        </a>
      </div>
      <RelativeLists book={book} relatives={tree.relatives} />
      {later && <LaterRelatives book={book} relatives={later} name={name} />}
    </ViewPage>
  );
}
