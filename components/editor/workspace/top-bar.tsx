import { useEffect, useRef, useState, type ReactNode } from 'react';
import { SWRConfig, type SWRConfiguration } from 'swr';
import { editorUrl } from '@/lib/web/editor-urls';
import { bookUrl } from '@/lib/web/urls';
import { switchLanguage } from '../home/site-bar';
import { FileButton, type DroppedFile } from '../parts/drop-zone';
import { Icon, IconButton } from '../parts/icon';
import { useWords } from '../words';
import { HistoryDialog } from './history';
import { DeleteDialog, DownloadDialog, PublishDialog, UnpublishDialog } from './publishing';
import { useActions, useWorkspace } from './store';

const DIALOGS = {
  publish: PublishDialog,
  history: HistoryDialog,
  download: DownloadDialog,
  unpublish: UnpublishDialog,
  deleteBook: DeleteDialog,
};
type DialogName = keyof typeof DIALOGS;

/** A dialog loads afresh each time that it opens, and what it shows does not change while it is being read. */
const FOR_ONE_OPENING: SWRConfiguration = {
  provider: () => new Map(),
  revalidateOnFocus: false,
  revalidateOnReconnect: false,
};

function SaveStatus(): ReactNode {
  const words = useWords();
  const isSaved = useWorkspace((state) => state.isSaved);
  const error = useWorkspace((state) => state.error);
  const isPassing = error?.problem === 'offline' || error?.problem === 'failed';
  return (
    <p className="save-status" role="status" data-state={error ? 'failed' : isSaved ? 'saved' : 'saving'}>
      {!error && isSaved && <Icon name="check" />}
      {!error
        ? isSaved
          ? words.saved
          : words.saving
        : isPassing
          ? words.keptHere
          : `${words.notSaved} ${words.problems[error.problem]} ${error.detail ?? ''}`}
    </p>
  );
}

export function TopBar({ onFiles }: { onFiles: (files: DroppedFile[]) => void }): ReactNode {
  const words = useWords();
  const { slug, isOwner, undo, redo, show } = useActions();
  const title = useWorkspace(({ draft }) => draft.details.title);
  const canUndo = useWorkspace((state) => state.canUndo);
  const canRedo = useWorkspace((state) => state.canRedo);
  const isPublished = useWorkspace((state) => state.isPublished);
  const isListOpen = useWorkspace((state) => state.isListOpen);
  const state = useWorkspace(({ isPublished, hasChanges, isSaved }) =>
    !isPublished ? 'draft' : hasChanges || !isSaved ? 'changed' : 'published',
  );
  const [dialog, setDialog] = useState<DialogName>();
  const menu = useRef<HTMLDetailsElement>(null);
  const OpenDialog = dialog && DIALOGS[dialog];

  const closeMenu = (): void => menu.current?.removeAttribute('open');
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('pointerdown', ({ target }) => menu.current?.contains(target as Node) || closeMenu(), listening);
    addEventListener('keydown', ({ key }) => key === 'Escape' && closeMenu(), listening);
    return () => listening.abort();
  }, []);
  function take(files: DroppedFile[]): void {
    closeMenu();
    onFiles(files);
  }
  const item = (name: Exclude<DialogName, 'publish'>): ReactNode => (
    <button
      onClick={() => {
        closeMenu();
        setDialog(name);
      }}
    >
      {words[name]}
    </button>
  );
  return (
    <header className="top-bar">
      <a className="icon-button" href={editorUrl()} aria-label={words.yourBooks} title={words.yourBooks}>
        <Icon name="back" />
      </a>
      <button
        className="button list-toggle"
        aria-expanded={isListOpen}
        onClick={() => show({ isListOpen: !isListOpen })}
      >
        <Icon name="list" />
        {words.cast}
      </button>
      <h1 dir="auto">{title || slug}</h1>
      <span className="state" data-state={state}>
        {words.states[state]}
      </span>
      <SaveStatus />
      <IconButton icon="undo" label={words.undo} disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label={words.redo} disabled={!canRedo} onClick={redo} />
      <details ref={menu} className="menu">
        <summary className="icon-button" aria-label={words.moreActions} title={words.moreActions}>
          <Icon name="more" />
        </summary>
        <div>
          {isPublished && (
            <a href={bookUrl({ slug })} target="_blank">
              {words.viewBook}
            </a>
          )}
          <FileButton className="" label={words.updateFromFile} onFiles={take} />
          <FileButton className="" label={words.addPortraits} accept="image/*" onFiles={take} />
          {item('history')}
          {item('download')}
          <button onClick={() => switchLanguage(words.language)}>{words.otherInterface}</button>
          {isPublished && item('unpublish')}
          {isOwner && item('deleteBook')}
        </div>
      </details>
      <button className="button primary" onClick={() => setDialog('publish')}>
        {words.publish}
      </button>
      {OpenDialog && (
        <SWRConfig value={FOR_ONE_OPENING}>
          <OpenDialog onClose={() => setDialog(undefined)} />
        </SWRConfig>
      )}
    </header>
  );
}
