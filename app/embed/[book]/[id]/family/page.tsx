import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageLoader, toBookRequest, type BookPageProps } from '@/app/_lib/load-book';
import { toMetadata } from '@/app/_lib/metadata';
import styles from '@/components/family/family.module.css';
import { Tree } from '@/components/family/tree';
import { EmbedHeader } from '@/components/views/view-page';
import { getSettings } from '@/lib/web/settings';
import { treePictureOf } from '@/lib/views/tree-picture';
import { bookUrl, familyUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';

const loadEmbed = pageLoader(async ({ snapshot, id = '', query }) => {
  const { book } = toBookRequest(snapshot, id, query, 'whole');
  const tree = await treePictureOf(snapshot, snapshot.graph.positionOf(id), book.shown);
  const messages = messagesFor(book.language);
  return { book, tree, messages, title: tree ? messages.familyOf(tree.centre.name) : messages.unmetTitle };
});

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  const { book, messages, title } = await loadEmbed(props);
  return toMetadata({ title, description: messages.bookSummary(book.title) });
}

export default async function FamilyEmbed(props: BookPageProps): Promise<ReactNode> {
  const { book, tree, messages, title } = await loadEmbed(props);
  const href = tree ? familyUrl(book, tree.centre.id) : bookUrl(book);
  return (
    <main className={styles.embed}>
      <EmbedHeader title={title} href={href} label={messages.openOn(getSettings().siteName)} />
      {tree && <Tree book={book} tree={tree} target="_blank" />}
    </main>
  );
}
