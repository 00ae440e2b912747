'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { isPlainClick } from '@/components/rings/character-links';
import { loadDeferred, useDeferred } from '@/components/site/deferred';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { messagesFor } from '@/lib/i18n/language';
import { castUrl } from '@/lib/web/urls';
import styles from './search.module.css';
import { hasSlashShortcut } from './slash-setting';

/** Without scripts, or if the dialog fails to load, this is a link to the cast, which has a plain search form. */
export function SearchButton({ book }: { book: BookView }): ReactNode {
  const { searchCharacters } = messagesFor(book.language);
  const { SearchDialog } = useDeferred();
  const [openings, setOpenings] = useState(0);

  function open(event: { preventDefault(): void }): void {
    event.preventDefault();
    setOpenings(openings + 1);
    void loadDeferred().then((isLoaded) => isLoaded || location.assign(castUrl(book)));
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
        onPointerEnter={loadDeferred}
        onClick={(event) => isPlainClick(event) && open(event)}
      >
        <Icon name="search" />
        <span>{searchCharacters}</span>
      </a>
      {SearchDialog && openings > 0 && <SearchDialog book={book} openings={openings} />}
    </>
  );
}
