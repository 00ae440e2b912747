import type { ReactNode } from 'react';
import { Books } from '@/components/editor/home/books';
import { getStore } from '@/app/_lib/store';
import { currentPerson } from './access';
import { Frame, SignInPage } from './frame';

export default async function BooksPage(): Promise<ReactNode> {
  const person = await currentPerson();
  if (!person) return <SignInPage />;
  const books = await (await getStore()).drafts.list(person.isOwner ? undefined : person.books);
  return (
    <Frame person={person} page="books">
      <Books books={books} isOwner={person.isOwner} />
    </Frame>
  );
}
