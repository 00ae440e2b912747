import { useEffect, useId, useRef, type ReactNode } from 'react';
import { embedSnippet } from '@/lib/web/embed-snippet';
import { messagesFor } from '@/lib/i18n/language';
import { CopyField } from './copy-field';
import { QrCode } from './qr-code';
import styles from './share-dialog.module.css';

export interface Shared {
  language: string;
  url: string;
  title: string;
  /** What can be embedded and saved: the frame's URL and title, and the picture's path. */
  diagram?: { embed: string; title: string; picture: string };
}

export function ShareDialog({ language, url, title, diagram, onClose }: Shared & { onClose: () => void }): ReactNode {
  const messages = messagesFor(language);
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
        {diagram && (
          <>
            <CopyField
              label={messages.embed}
              action={messages.copyCode}
              text={embedSnippet(diagram.embed, diagram.title)}
              messages={messages}
            />
            <a className="pill" href={diagram.picture} download>
              {messages.saveImage}
            </a>
          </>
        )}
      </div>
    </dialog>
  );
}
