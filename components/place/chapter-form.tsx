import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode, type RefObject } from 'react';
import { Icon } from '@/components/site/icon';
import type { BookView } from '@/lib/cast/book-view';
import { routerPath } from '@/lib/web/base-path';
import { messagesFor } from '@/lib/i18n/language';
import { ChapterField } from './chapter-field';
import styles from './place.module.css';
import { rememberPlace, urlWith } from './place';

/** Hands the focus back, if it was inside. */
function shut(details: HTMLDetailsElement | null): void {
  if (!details?.open) return;
  if (details.contains(document.activeElement)) details.querySelector('summary')?.focus();
  details.open = false;
}

interface Props {
  book: BookView;
  /** The control that it lies in. */
  details: RefObject<HTMLDetailsElement | null>;
}

/** Changes the chapter in place, by a number, a slider or steps. */
export function ChapterForm({ book, details }: Props): ReactNode {
  const { slug, shown, chapters, chapterTitles } = book;
  const messages = messagesFor(book.language);
  const router = useRouter();
  const slider = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const chapter = Number(draft ?? shown ?? chapters);

  function readUpTo(place: number): void {
    setDraft(String(place));
    rememberPlace(slug, place);
    router.replace(routerPath(urlWith('upto', place)), { scroll: false });
  }
  const onRelease = useEffectEvent(() => readUpTo(slider.current?.valueAsNumber ?? chapter));

  useEffect(() => {
    const listening = new AbortController();
    const close = (): void => shut(details.current);
    // On release, not while dragging: a thumb that overshoots must not show what lies there.
    slider.current?.addEventListener('change', () => onRelease(), listening);
    addEventListener('pointerdown', ({ target }) => details.current?.contains(target as Node) || close(), listening);
    addEventListener('focusin', ({ target }) => details.current?.contains(target as Node) || close(), listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), listening);
    addEventListener('popstate', () => setDraft(undefined), listening);
    return () => listening.abort();
  }, [details]);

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
    <form
      className="dialog"
      onSubmit={(event) => {
        event.preventDefault();
        readUpTo(chapter);
        shut(details.current);
      }}
    >
      <div className={styles.line}>
        <ChapterField book={book} value={draft ?? chapter} onChange={({ target }) => setDraft(target.value)} />
        <span className="muted">{messages.ofChapters(chapters)}</span>
        <button className="pill">{messages.setPlace}</button>
        <button
          type="button"
          className="pill"
          onClick={() => {
            readUpTo(chapters);
            shut(details.current);
          }}
        >
          {messages.finished}
        </button>
      </div>
      <div className={styles.line}>
        {step(-1, messages.chapterBack)}
        <input
          ref={slider}
          type="range"
          min={1}
          max={chapters}
          value={chapter}
          aria-label={messages.readUpTo}
          aria-valuetext={messages.chapter(chapter)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            event.currentTarget.form?.requestSubmit();
          }}
          onChange={({ target }) => setDraft(target.value)}
        />
        {step(1, messages.chapterOn)}
      </div>
      <p className="muted">{chapterTitles[chapter - 1] || messages.placeHint}</p>
    </form>
  );
}
