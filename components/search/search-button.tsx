'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { isPlainClick } from '@/components/rings/character-links';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { castUrl } from '@/lib/web/urls';
import { SearchDialog } from './search-dialog';
import styles from './search.module.css';
import { hasSlashShortcut } from './slash-setting';

/** Without scripts, this is a link to the cast, which has a plain search form. */
export function SearchButton({ book }: { book: BookView }): ReactNode {
  const { searchCharacters } = messagesFor(book.language);
  const [openings, setOpenings] = useState(0);

  function open(event: { preventDefault(): void }): void {
    event.preventDefault();
    setOpenings(openings + 1);
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isTyping = (event.target as Element).matches('input:not([type=range]), textarea');
    if (event.key === '/' ? !isTyping && hasSlashShortcut() : event.key === 'k' && (event.ctrlKey || event.metaKey))
      open(event);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  return (
    <>
      <a
        className={`pill ${styles.opener}`}
        href={castUrl(book)}
        aria-label={searchCharacters}
        onClick={(event) => isPlainClick(event) && open(event)}
      >
        <Icon name="search" />
        <span>{searchCharacters}</span>
      </a>
      {openings > 0 && <SearchDialog book={book} openings={openings} />}
    </>
  );
}
