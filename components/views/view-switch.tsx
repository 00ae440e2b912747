import type { ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import { bookUrl, chapterUrl, characterUrl, familyUrl, mapUrl } from '@/lib/web/urls';
import { messagesFor } from '@/lib/i18n/language';
import styles from './view-switch.module.css';

const ICONS = {
  rings: 'M8 1.5a6.5 6.5 0 1 0 .01 0M8 6a2 2 0 1 0 .01 0',
  family: 'M8 1.5v6M2.5 14v-4a2.5 2.5 0 0 1 2.5-2.5h6a2.5 2.5 0 0 1 2.5 2.5v4M8 7.5V14M4 2h8',
  map: 'M2.5 12.5 6 4l7.5-1.5L11 11zM6 4l5 7M2.5 12a.5.5 0 1 0 .01 0M13.5 2a.5.5 0 1 0 .01 0',
  chapter: 'M8 4C6.5 2.7 4 2.5 1.5 3v10c2.5-.5 5-.3 6.5 1 1.5-1.3 4-1.5 6.5-1V3C12 2.5 9.5 2.7 8 4v10',
};

export type ViewName = keyof typeof ICONS;

interface Props {
  book: BookView;
  current: ViewName;
  /** The id of the character who is carried from view to view. */
  selected?: string;
  /** Whose family to offer while nobody is selected. */
  protagonist?: string;
  /** The chapter to offer, if not the one that the reader has reached. */
  chapter?: number;
}

/** Plain links, so that a character's page needs no script for them. */
export function ViewSwitch({ book, current, selected, protagonist, chapter }: Props): ReactNode {
  const messages = messagesFor(book.language);
  const centre = selected ?? protagonist;
  const all: [ViewName, string | false | undefined][] = [
    ['rings', selected ? characterUrl(book, selected) : bookUrl(book)],
    ['family', centre && familyUrl(book, centre)],
    ['map', mapUrl(book, selected)],
    ['chapter', book.chapters > 0 && chapterUrl(book, chapter ?? Math.max(1, book.shown ?? book.chapters), selected)],
  ];
  const urls = all.flatMap(([name, url]) => (url ? [{ name, url }] : []));
  return (
    <nav className={styles.switch} aria-label={messages.views}>
      {urls.map(({ name, url }, index) => (
        <a
          key={name}
          href={url}
          aria-current={name === current ? 'page' : undefined}
          data-last={index === urls.length - 1 ? '' : undefined}
        >
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d={ICONS[name]} />
          </svg>
          {messages.viewNames[name]}
        </a>
      ))}
    </nav>
  );
}
