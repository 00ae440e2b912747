import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { setEvidence, subjectsIn } from '@/lib/edit/evidence';
import { call } from '../api';
import { Confirm } from '../parts/dialog';
import { DropZone, type DroppedFile } from '../parts/drop-zone';
import { IconButton } from '../parts/icon';
import { useWords } from '../words';
import { useActions, useDraft } from '../workspace/store';
import { ModelDialog } from './model-dialog';
import { Turn } from './turn';

/** Takes the author through the cast, the most mentioned first, beside what the novel says of each. */
export function Pass({
  isCovered,
  onFiles,
}: {
  isCovered: boolean;
  onFiles: (files: DroppedFile[]) => void;
}): ReactNode {
  const words = useWords();
  const { describing } = words;
  const draft = useDraft();
  const { slug, isOwner, edit, show } = useActions();
  const { characters, evidence } = draft;
  const subjects = useMemo(() => subjectsIn({ characters, evidence }), [characters, evidence]);
  const people = subjects.filter(({ about }) => about.length === 1);
  const [place, setPlace] = useState<number>();
  const [dialog, setDialog] = useState<'model' | 'delete'>();
  const firstLeft = people.findIndex(({ isDone }) => !isDone);
  const at = Math.min(place ?? (firstLeft < 0 ? people.length : firstLeft), people.length);
  const person = people[at];
  const character = characters.get(person?.about[0] ?? '');
  const selected = character?.id;
  useEffect(() => void (selected !== undefined && show({ selected })), [selected, show]);
  const close = (): void => setDialog(undefined);

  if (people.length === 0)
    return (
      <main className="pass-notice stack">
        <h2>{describing.title}</h2>
        <DropZone label={describing.chooseNovel} isSingle onFiles={onFiles}>
          <p>{describing.needsNovel}</p>
        </DropZone>
      </main>
    );
  return (
    <main className="pass">
      <div className="pass-bar">
        <IconButton icon="back" label={describing.previous} disabled={at === 0} onClick={() => setPlace(at - 1)} />
        <IconButton icon="on" label={describing.skip} disabled={!person} onClick={() => setPlace(at + 1)} />
        <p role="status">{describing.place(Math.min(at + 1, people.length), people.length)}</p>
        <progress
          className="pass-progress"
          aria-label={describing.title}
          value={people.filter(({ isDone }) => isDone).length}
          max={people.length}
        />
        {isOwner && (
          <button className="button" onClick={() => setDialog('model')}>
            {describing.model.title}
          </button>
        )}
        <button className="link" onClick={() => setDialog('delete')}>
          {describing.deletePassages}
        </button>
      </div>
      {person && character ? (
        <Turn
          key={person.key}
          {...{ character, person, subjects }}
          isCovered={isCovered || dialog !== undefined}
          onNext={() => setPlace(at + 1)}
        />
      ) : (
        <div className="pass-notice stack">
          <h2>{describing.done}</h2>
          <p>{describing.doneHint}</p>
          <button className="button primary" autoFocus onClick={() => show({ panel: 'character' })}>
            {words.keepEditing}
          </button>
        </div>
      )}
      {dialog === 'model' && <ModelDialog onClose={close} />}
      {dialog === 'delete' && (
        <Confirm
          title={describing.deletePassages}
          action={describing.deletePassages}
          isDanger
          onConfirm={() => call('DELETE', ['books', slug, 'model']).then(() => edit(setEvidence([])))}
          onClose={close}
        >
          <p>{describing.deleteHint}</p>
        </Confirm>
      )}
    </main>
  );
}
