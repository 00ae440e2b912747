'use client';

import { useCallback, useDeferredValue, useEffect, useMemo, useState, type ReactNode } from 'react';
import { monogramChooser } from '@/lib/cast/monograms';
import type { Draft } from '@/lib/edit/draft';
import { findCharacters } from '@/lib/edit/find';
import { successorsIn } from '@/lib/edit/match';
import { pictureUrl } from '../api';
import { Pass } from '../describe/pass';
import { LooksContext } from '../parts/avatar';
import { useDrop, type DroppedFile } from '../parts/drop-zone';
import { Problem } from '../parts/use-action';
import { Preview } from '../preview';
import { UpdateBook } from '../import/update-book';
import { useWords } from '../words';
import { BookPanel } from './book-panel';
import { CharacterPanel } from './character-panel';
import { Interruptions } from './interruptions';
import { ManyPortraits } from './many-portraits';
import { isPicture } from './pictures';
import { Review } from './review';
import { SentenceBar } from './sentence-bar';
import { Sidebar } from './sidebar';
import { createWorkspace, useActions, useDraft, useWorkspace, WorkspaceContext } from './store';
import { TopBar } from './top-bar';

function centreOf(draft: Draft, selected = ''): string | undefined {
  if (draft.characters.has(selected)) return selected;
  const { protagonist = '' } = draft.details;
  return (
    successorsIn(draft.characters.values())(selected) ??
    (draft.characters.has(protagonist) ? protagonist : findCharacters(draft, '')[0]?.id)
  );
}

function useUndoKeys(): void {
  const { undo, redo } = useActions();
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      // Text that is not yet part of the draft keeps the browser's own undo.
      const isOwnText =
        (event.target as Element).closest('dialog, .combobox, [type=search]') &&
        (event.target as HTMLInputElement).value !== '';
      if (
        !(event.ctrlKey || event.metaKey) ||
        (key !== 'z' && key !== 'y') ||
        isOwnText ||
        document.querySelector('dialog[open]')
      )
        return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) redo();
      else undo();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [undo, redo]);
}

function Desk(): ReactNode {
  const words = useWords();
  const { slug, replace, endRun, select, show } = useActions();
  const draft = useDraft();
  const panel = useWorkspace((state) => state.panel);
  const selected = useWorkspace((state) => state.selected);
  const chapter = useWorkspace((state) => state.chapter);
  const [files, setFiles] = useState<DroppedFile[]>();
  const centre = useMemo(() => centreOf(draft, selected), [draft, selected]);
  // Whoever stands in stays, or a new relation could change who is in the centre.
  useEffect(
    () => void (selected === undefined && centre !== undefined && show({ selected: centre })),
    [selected, centre, show],
  );
  useUndoKeys();

  const { groups } = draft.details;
  const cast = useDeferredValue(draft.characters);
  const size = cast.size;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- which letters are rare hardly changes with one name
  const monogramOf = useMemo(() => monogramChooser([...cast.values()]), [size]);
  const urlOf = useCallback((key: string) => pictureUrl(slug, key), [slug]);
  const looks = useMemo(() => ({ groups, monogramOf, urlOf }), [groups, monogramOf, urlOf]);
  const character = draft.characters.get(centre ?? '');
  const onClose = (): void => setFiles(undefined);

  return (
    <LooksContext value={looks}>
      <div className="workspace" onBlur={endRun} {...useDrop(setFiles)}>
        <TopBar onFiles={setFiles} />
        <Sidebar centre={centre} />
        {panel === 'pass' ? (
          <Pass isCovered={files !== undefined} onFiles={setFiles} />
        ) : (
          <main className="desk">
            <div className="desk-stage">
              <Preview
                {...{ draft, centre, chapter }}
                onSelect={select}
                onChapter={(next) => show({ chapter: next })}
              />
              <SentenceBar centre={centre} />
            </div>
            <section className="panel" aria-label={words.panel} key={panel === 'character' ? centre : panel}>
              {panel === 'review' ? (
                <Review />
              ) : panel === 'character' && character ? (
                <CharacterPanel character={character} />
              ) : (
                <BookPanel />
              )}
            </section>
          </main>
        )}
      </div>
      {files?.every(isPicture) ? (
        <ManyPortraits files={files} onClose={onClose} />
      ) : (
        files && (
          <UpdateBook
            {...{ slug, draft, files, onClose }}
            onEdit={async (update, hasQuestions) => {
              await replace(update, 'update');
              if (hasQuestions && panel !== 'pass') show({ panel: 'review' });
            }}
          />
        )
      )}
    </LooksContext>
  );
}

function Loading(): ReactNode {
  const words = useWords();
  return (
    <main className="gate" role="status">
      <h1>{words.opening}</h1>
      <progress aria-label={words.working} />
      <Problem error={useWorkspace(({ error }) => error)} />
    </main>
  );
}

function Screen(): ReactNode {
  return (
    <>
      {useWorkspace(({ isLoaded }) => isLoaded) ? <Desk /> : <Loading />}
      <Interruptions />
    </>
  );
}

/** One book in the editor: the cast, the readers' diagram, and the form of whatever is chosen. */
export function Workspace({ slug, person }: { slug: string; person: { id: string; isOwner: boolean } }): ReactNode {
  const [store] = useState(() => createWorkspace(slug, person));
  useEffect(() => {
    const running = new AbortController();
    store.getState().start(running.signal);
    return () => running.abort();
  }, [store]);
  return (
    <WorkspaceContext value={store}>
      <Screen />
    </WorkspaceContext>
  );
}
