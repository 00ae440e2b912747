'use client';

import { useState, type ReactNode } from 'react';
import type { Messages } from '@/lib/i18n/messages/en';
import type { Shared } from './share-dialog';
// The dialog's styles come with the page: the script that would fetch them later is as large as they are.
import './share-dialog.module.css';
import styles from './share.module.css';
import { useCopy } from './use-copy';

interface Props extends Shared {
  messages: Pick<Messages, 'share' | 'shareMore' | 'linkCopied'>;
}

type DialogModule = typeof import('./share-dialog');

/** The dialog and its QR encoder stay out of the page's first load. */
const loadDialog = (): Promise<DialogModule | undefined> => import('./share-dialog').catch(() => undefined);

export function ShareButton({ messages, ...shared }: Props): ReactNode {
  const { isCopied, copy } = useCopy();
  // A dialog tells of its closing a moment late, by when it may have been opened again.
  const [opening, setOpening] = useState<{ dialog?: DialogModule; key: number }>({ key: 0 });
  const { dialog, key } = opening;
  const { url, title } = shared;

  const openDialog = async (): Promise<void> => setOpening({ dialog: await loadDialog(), key: key + 1 });

  async function share(): Promise<void> {
    try {
      // eslint-disable-next-line dramatis/supported-browsers -- where it is missing, this throws and the link is copied
      await navigator.share({ title, url });
    } catch (error) {
      const wasDismissed = error instanceof DOMException && error.name === 'AbortError';
      if (!wasDismissed && !(await copy(url))) await openDialog();
    }
  }

  return (
    <div className={`${styles.share} needs-script`}>
      <button type="button" className="pill" onClick={share}>
        {messages.share}
      </button>
      <button
        type="button"
        className={`pill ${styles.more}`}
        title={messages.shareMore}
        aria-label={messages.shareMore}
        aria-haspopup="dialog"
        onPointerEnter={loadDialog}
        onClick={openDialog}
      >
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d="M2 2h4v4H2zM10 2h4v4h-4zM2 10h4v4H2zM10 12v-2h2M14 12v2h-2" />
        </svg>
      </button>
      <span role="status" className={styles.confirmation}>
        {isCopied && messages.linkCopied}
      </span>
      {dialog && (
        <dialog.ShareDialog
          key={key}
          {...shared}
          onClose={() => setOpening((latest) => (latest === opening ? { key } : latest))}
        />
      )}
    </div>
  );
}
