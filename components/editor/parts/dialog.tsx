import { useEffect, useId, useRef, type ReactNode } from 'react';
import { useWords } from '../words';
import { IconButton } from './icon';
import { Problem, useAction } from './use-action';

interface Props {
  title: string;
  /** Without it, the dialog needs an answer. */
  onClose?: () => void;
  size?: 'wide' | 'full';
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, size, children }: Props): ReactNode {
  const words = useWords();
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement;
    element.current?.showModal();
    (element.current?.querySelector<HTMLElement>('[data-first]') ?? element.current)?.focus();
    return () => void (opener instanceof HTMLElement && document.activeElement === document.body && opener.focus());
  }, []);
  return (
    <dialog
      ref={element}
      className="dialog modal"
      data-size={size}
      aria-labelledby={id}
      tabIndex={-1}
      // A browser lets Escape close any dialog in the end, so one that needs an answer opens again.
      onClose={({ target, currentTarget }) =>
        target === currentTarget && (onClose ? onClose() : currentTarget.showModal())
      }
    >
      <div className="modal-head">
        <h2 id={id}>{title}</h2>
        {onClose && <IconButton icon="close" label={words.close} onClick={onClose} />}
      </div>
      {children}
    </dialog>
  );
}

interface ConfirmProps {
  title: string;
  /** The words on the button. */
  action: string;
  isDanger?: boolean;
  isReady?: boolean;
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before it acts, and stays open to say why if it could not. */
export function Confirm({
  title,
  action,
  isDanger,
  isReady = true,
  onConfirm,
  onClose,
  children,
}: ConfirmProps): ReactNode {
  const words = useWords();
  const { run, isBusy, error } = useAction();
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => onConfirm().then(onClose));
        }}
      >
        {children}
        <Problem error={error} />
        <div className="buttons">
          <button type="button" className="button" onClick={onClose}>
            {words.cancel}
          </button>
          <button className={`button ${isDanger ? 'danger' : 'primary'}`} disabled={isBusy || !isReady}>
            {action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
