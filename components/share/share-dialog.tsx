import { useEffect, useId, useRef, type ReactNode } from 'react';
import type { BookView } from '@/lib/cast/book-view';
import type { Face } from '@/lib/cast/face';
import { embedSnippet } from '@/lib/site/embed-snippet';
import { messagesFor } from '@/lib/site/language';
import { embedUrl, pictureUrl } from '@/lib/site/urls';
import { CopyField } from './copy-field';
import { QrCode } from './qr-code';
import styles from './share-dialog.module.css';

export interface Shared {
  book: Pick<BookView, 'slug' | 'shown' | 'language'>;
  centre?: Pick<Face, 'id' | 'name'>;
  origin: string;
  url: string;
  title: string;
}

export function ShareDialog({
  book,
  centre,
  origin,
  url,
  title,
  onClose,
}: Shared & { onClose: () => void }): ReactNode {
  const messages = messagesFor(book.language);
  // Without a chapter, an embed or a picture would show more than the page does.
  const reading = { slug: book.slug, upto: book.shown };
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} className="dialog" closedby="any" aria-labelledby={heading} onClose={onClose}>
      <div className={styles.body}>
        <form method="dialog" className={styles.heading}>
          <h2 id={heading} dir="auto">
            {title}
          </h2>
          <button className="pill">{messages.close}</button>
        </form>
        <QrCode text={url} caption={messages.qrCode} />
        <CopyField label={messages.link} action={messages.copyLink} text={url} messages={messages} />
        {centre && (
          <>
            <CopyField
              label={messages.embed}
              action={messages.copyCode}
              text={embedSnippet(origin + embedUrl(reading, centre.id), messages.cardAlt(centre.name))}
              messages={messages}
            />
            <a className="pill" href={pictureUrl(reading, centre.id)} download>
              {messages.saveImage}
            </a>
          </>
        )}
      </div>
    </dialog>
  );
}
