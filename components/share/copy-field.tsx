import { useId, useRef, useState, type ReactNode } from 'react';
import type { Messages } from '@/lib/i18n/messages/en';
import styles from './share-dialog.module.css';
import { useCopy } from './use-copy';

interface Props {
  label: string;
  /** The words on the button. */
  action: string;
  text: string;
  messages: Messages;
}

export function CopyField({ label, action, text, messages }: Props): ReactNode {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const { isCopied, copy } = useCopy();
  const [hasFailed, setHasFailed] = useState(false);

  async function copyOrSelect(): Promise<void> {
    const hasWorked = await copy(text);
    setHasFailed(!hasWorked);
    if (!hasWorked) field.current?.focus();
  }

  return (
    <div className={styles.copy}>
      <div>
        <label htmlFor={id}>{label}</label>
        <span role="status">{hasFailed ? messages.copyFailed : isCopied && messages.copied}</span>
      </div>
      <input ref={field} id={id} className="field" value={text} readOnly onFocus={({ target }) => target.select()} />
      <button type="button" className="pill" onClick={copyOrSelect}>
        {action}
      </button>
    </div>
  );
}
