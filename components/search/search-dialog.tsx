import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import useSWR from 'swr';
import { EntryRow } from '@/components/character/entry-row';
import { fetchJson } from '@/components/site/fetch-json';
import type { BookView } from '@/lib/cast/book-view';
import type { CastEntry } from '@/lib/cast/cast-list';
import { modulo } from '@/lib/layout/geometry';
import { messagesFor } from '@/lib/i18n/language';
import { characterUrl, searchUrl } from '@/lib/web/urls';
import styles from './search.module.css';
import { hasSlashShortcut, NO_SLASH_KEY } from './slash-setting';

/** Opens each time that `openings` grows. */
export function SearchDialog({ book, openings }: { book: BookView; openings: number }): ReactNode {
  const messages = messagesFor(book.language);
  const dialog = useRef<HTMLDialogElement>(null);
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const [hasSlash, setHasSlash] = useState(hasSlashShortcut);
  const query = typed.trim();
  const { data, error, isLoading } = useSWR(query ? searchUrl(book, query) : null, fetchJson<{ results: CastEntry[] }>);
  const results = data?.results ?? [];

  // Within the tap itself, or iOS would not bring up its keyboard.
  useLayoutEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, [openings]);

  function setSlash(isOn: boolean): void {
    try {
      localStorage.setItem(NO_SLASH_KEY, isOn ? '' : 'yes');
    } catch {
      // With storage refused, the shortcut is always off.
    }
    setHasSlash(hasSlashShortcut());
  }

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
          <EntryRow
            key={entry.id}
            entry={entry}
            language={book.language}
            id={`result-${index}`}
            role="option"
            aria-selected={index === active}
            tabIndex={-1}
            href={characterUrl(book, entry.id)}
            isLit={index === active}
          />
        ))}
      </div>
      <p className="muted" role="status">
        {status}
      </p>
      <label className={`muted ${styles.shortcut}`}>
        <input type="checkbox" checked={hasSlash} onChange={({ target }) => setSlash(target.checked)} />
        {messages.slashOpens}
      </label>
    </dialog>
  );
}
