import type { ReactNode } from 'react';
import type { Thing } from 'schema-dts';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { breadcrumbData, type Crumb } from '@/lib/web/structured-data';
import { bookUrl, libraryUrl } from '@/lib/web/urls';
import styles from './site.module.css';

export function JsonLd({ data }: { data: Thing }): ReactNode {
  // No name may close the script element.
  const json = JSON.stringify(Object.assign({ '@context': 'https://schema.org' }, data)).replaceAll('<', '\\u003c');
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}

/** The pages above this one. `here` is absent on the book's own page. */
export function Breadcrumbs({ book, here, origin }: { book: BookView; here?: Crumb; origin: string }): ReactNode {
  const messages = messagesFor(book.language);
  const trail = [
    { name: messages.library, path: libraryUrl() },
    { name: book.title, path: bookUrl(book) },
    ...(here ? [here] : []),
  ];
  return (
    <nav className={`muted ${styles.breadcrumbs}`} aria-label={messages.breadcrumbs}>
      {trail.slice(0, -1).map(({ name, path }) => (
        <a key={path} href={path}>
          <bdi>{name}</bdi>
        </a>
      ))}
      <JsonLd data={breadcrumbData(origin, trail)} />
    </nav>
  );
}
