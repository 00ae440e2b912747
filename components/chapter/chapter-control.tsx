'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { KeptFields, type Kept } from '@/components/search/search-form';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { routerPath } from '@/lib/site/base-path';
import { browserMessagesFor } from '@/lib/site/browser-language';
import styles from './chapter.module.css';
import { rememberPlace, urlAt } from './place';

/** A plain form, which scripts give a slider and steps. */
export function ChapterControl({ book, keep }: { book: BookView; keep?: Kept }): ReactNode {
  const { slug, upto, chapters, chapterTitles } = book;
  const messages = browserMessagesFor(book.language);
  const router = useRouter();
  const details = useRef<HTMLDetailsElement>(null);
  const slider = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const chapter = Number(draft ?? upto ?? chapters);

  function readUpTo(place: number | undefined): void {
    setDraft(place?.toString());
    rememberPlace(slug, place);
    router.replace(routerPath(urlAt(place)), { scroll: false });
  }
  const onRelease = useEffectEvent(() => readUpTo(slider.current?.valueAsNumber));

  useEffect(() => {
    const listening = new AbortController();
    const close = (): void => details.current?.removeAttribute('open');
    // On release, not while dragging: a thumb that overshoots must not show what lies there.
    slider.current?.addEventListener('change', () => onRelease(), listening);
    addEventListener('pointerdown', ({ target }) => details.current?.contains(target as Node) || close(), listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), listening);
    addEventListener('popstate', () => setDraft(undefined), listening);
    return () => listening.abort();
  }, []);

  const step = (by: number, label: string): ReactNode => (
    <button
      type="button"
      className="pill"
      aria-label={label}
      onClick={() => readUpTo(Math.max(1, Math.min(chapters, chapter + by)))}
    >
      <Icon name={by < 0 ? 'back' : 'on'} />
    </button>
  );
  return (
    <details ref={details} className={styles.control}>
      <summary className="pill">
        <span className={styles.prefix}>{messages.readUpTo}</span>
        {upto === undefined ? messages.wholeBook : upto === 0 ? messages.notStarted : messages.chapterBrief(upto)}
        <Icon name="down" />
      </summary>
      <form
        className="dialog"
        onSubmit={(event) => {
          event.preventDefault();
          readUpTo(chapter);
        }}
      >
        <KeptFields keep={keep} />
        <div className={styles.line}>
          <label htmlFor="upto">{messages.chapterNumber}</label>
          <input
            id="upto"
            className="field"
            type="number"
            name="upto"
            min={1}
            max={chapters}
            required
            value={draft ?? chapter}
            onChange={({ target }) => setDraft(target.value)}
          />
          <span className="muted">{messages.ofChapters(chapters)}</span>
          <button className="pill">{messages.setPlace}</button>
        </div>
        <div className={`needs-script ${styles.line}`}>
          {step(-1, messages.chapterBack)}
          <input
            ref={slider}
            type="range"
            min={1}
            max={chapters}
            value={chapter}
            aria-label={messages.readUpTo}
            aria-valuetext={messages.chapter(chapter)}
            onChange={({ target }) => setDraft(target.value)}
          />
          {step(1, messages.chapterOn)}
        </div>
        <p className="muted">{chapterTitles[chapter - 1] || messages.placeHint}</p>
        {upto !== undefined && (
          <button type="button" className="pill needs-script" onClick={() => readUpTo(undefined)}>
            {messages.showWholeBook}
          </button>
        )}
      </form>
    </details>
  );
}
