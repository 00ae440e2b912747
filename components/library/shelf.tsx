import type { ReactNode } from 'react';
import type { Book } from '@/lib/book/book';
import { imageUrl } from '@/lib/cast/face';
import type { Messages } from '@/lib/i18n/messages/en';
import { bookUrl } from '@/lib/web/urls';
import { Cover } from './cover';
import styles from './shelf.module.css';

type Shelved = Pick<Book, 'slug' | 'title' | 'author' | 'language' | 'synopsis' | 'cover'> & { characters: number };

export function Shelf({ books, messages }: { books: readonly Shelved[]; messages: Messages }): ReactNode {
  return (
    <ul className={styles.shelf}>
      {books.map(({ slug, title, author, language, synopsis, cover, characters }) => (
        <li key={slug}>
          <a href={bookUrl({ slug })}>
            <Cover {...{ title, author, language }} url={cover && imageUrl(cover)} />
            <div>
              <h2 lang={language} dir="auto">
                {title}
              </h2>
              <p className="muted">{[author, messages.characterCount(characters)].filter(Boolean).join(' · ')}</p>
              <p className={styles.synopsis} lang={language} dir="auto">
                {synopsis}
              </p>
            </div>
          </a>
        </li>
      ))}
    </ul>
  );
}
