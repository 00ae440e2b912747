import { useState, type ReactNode } from 'react';
import { inTurn, setCharacter } from '@/lib/edit/edits';
import { pictureMatcher } from '@/lib/edit/match-pictures';
import { ApiError, uploadPictures, type Upload } from '../api';
import { CharacterPicker } from '../parts/character-picker';
import { Confirm } from '../parts/dialog';
import type { DroppedFile } from '../parts/drop-zone';
import { SomeOf } from '../parts/fields';
import { useWords } from '../words';
import { dataUrlOf, toPortrait } from './pictures';
import { useActions, useDraft } from './store';

/** Gives each picture to the character whose name its file bears. Those that match nobody come first, to be given by hand. */
export function ManyPortraits({ files, onClose }: { files: DroppedFile[]; onClose: () => void }): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { slug, edit } = useActions();
  const [matches, setMatches] = useState(() => {
    const ownerOf = pictureMatcher(draft.characters.values());
    return files
      .map(({ file }) => ({ file, id: ownerOf(file.name) }))
      .sort((a, b) => Number(Boolean(a.id)) - Number(Boolean(b.id)));
  });
  const matched = matches.flatMap(({ file, id }) => (id ? [{ file, id }] : []));

  async function save(): Promise<void> {
    const uploads: Upload[] = [];
    for (const { file } of matched)
      uploads.push(
        await toPortrait(await dataUrlOf(file)).catch(() => Promise.reject(new ApiError('notPicture', file.name))),
      );
    const keys = await uploadPictures(slug, uploads);
    edit(inTurn(...matched.map(({ id }, at) => setCharacter(id, { portrait: keys[at] }))));
  }
  return (
    <Confirm
      title={words.addPortraits}
      action={words.usePortraits(matched.length)}
      isReady={matched.length > 0}
      onConfirm={save}
      onClose={onClose}
    >
      <p>{words.matchedPictures(matched.length, files.length)}</p>
      <SomeOf items={matches} first={10} className="stack roomy">
        {({ file, id }, at) => (
          <li key={at}>
            <CharacterPicker
              draft={draft}
              label={file.name}
              placeholder={words.leftOut}
              value={id}
              onChange={(next) => setMatches(matches.map((each) => (each.file === file ? { file, id: next } : each)))}
            />
          </li>
        )}
      </SomeOf>
    </Confirm>
  );
}
