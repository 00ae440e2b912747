'use client';

import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import useSWR from 'swr';
import { Row } from '@/components/character/row';
import { isPlainClick } from '@/components/diagram/character-links';
import { fetchJson } from '@/components/site/fetch-json';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import { modulo } from '@/lib/layout/geometry';
import { browserMessagesFor } from '@/lib/site/browser-language';
import { castUrl, characterUrl, searchUrl } from '@/lib/site/urls';
import styles from './search.module.css';

/** Without scripts the button is a link to the cast, which has a plain search form. */
export function SearchDialog({ book }: { book: BookView }): ReactNode {
  const messages = browserMessagesFor(book.language);
  const dialog = useRef<HTMLDialogElement>(null);
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const query = typed.trim();
  const { data, error, isLoading } = useSWR(query ? searchUrl(book, query) : null, fetchJson<{ results: CastEntry[] }>);
  const results = data?.results ?? [];

  useEffect(() => {
    const openOnShortcut = (event: globalThis.KeyboardEvent): void => {
      const isSlash = event.key === '/' && !(event.target as Element).matches('input:not([type=range]), textarea');
      if (!isSlash && !(event.key === 'k' && (event.ctrlKey || event.metaKey))) return;
      event.preventDefault();
      dialog.current?.showModal();
    };
    addEventListener('keydown', openOnShortcut);
    return () => removeEventListener('keydown', openOnShortcut);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    // These keys belong to the input method while it composes. Safari says so only by the code.
    if (event.nativeEvent.isComposing || event.keyCode === 229 || results.length === 0) return;
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const next = modulo(active + step, results.length);
    const option = document.getElementById(`result-${next}`);
    setActive(next);
    if (step === 0) option?.click();
    else option?.scrollIntoView({ block: 'nearest' });
  }

  const status = error
    ? messages.searchFailed
    : !query || isLoading
      ? ''
      : results.length > 0
        ? messages.resultCount(results.length)
        : messages.noMatches(query);
  return (
    <>
      <a
        className={`pill ${styles.opener}`}
        href={castUrl(book)}
        aria-label={messages.searchCharacters}
        onClick={(event) => {
          if (!isPlainClick(event)) return;
          event.preventDefault();
          dialog.current?.showModal();
        }}
      >
        <Icon name="search" />
        <span>{messages.searchCharacters}</span>
      </a>
      <dialog
        ref={dialog}
        className={`dialog ${styles.dialog}`}
        aria-label={messages.searchCharacters}
        onClose={() => setTyped('')}
        onClick={({ target, currentTarget }) =>
          (target === currentTarget || (target as Element).closest('a, button')) && currentTarget.close()
        }
      >
        <div className={styles.query}>
          <input
            className="field"
            role="combobox"
            aria-label={messages.searchCharacters}
            aria-autocomplete="list"
            aria-controls="results"
            aria-expanded={results.length > 0}
            aria-activedescendant={results[active] && `result-${active}`}
            placeholder={messages.searchHint}
            autoComplete="off"
            maxLength={100}
            value={typed}
            onChange={({ target }) => {
              setTyped(target.value);
              setActive(0);
            }}
            onKeyDown={onKeyDown}
          />
          <button className="pill">{messages.close}</button>
        </div>
        <div id="results" role="listbox" aria-label={messages.searchCharacters} hidden={results.length === 0}>
          {results.map((entry, index) => (
            <Row
              key={entry.id}
              face={entry}
              language={book.language}
              id={`result-${index}`}
              role="option"
              aria-selected={index === active}
              tabIndex={-1}
              href={characterUrl(book, entry.id)}
              isLit={index === active}
            >
              {entry.alias && <small>{messages.alsoCalled(entry.alias)}</small>}
            </Row>
          ))}
        </div>
        <p className="muted" role="status">
          {status}
        </p>
      </dialog>
    </>
  );
}
