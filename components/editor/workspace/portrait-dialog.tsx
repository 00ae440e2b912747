import { useState, type ReactNode } from 'react';
import type { Character } from '@/lib/book/book';
import { uploadPictures } from '../api';
import { Avatar } from '../parts/avatar';
import { Dialog } from '../parts/dialog';
import { DropZone, useDrop, type DroppedFile } from '../parts/drop-zone';
import { Icon } from '../parts/icon';
import { Problem, useAction } from '../parts/use-action';
import { Crop } from './crop';
import { DrawnFaces } from './drawn-faces';
import { useWords } from '../words';
import { dataUrlOf, decode, toPortrait, type Area } from './pictures';
import { useActions } from './store';

interface Props {
  character: Character;
  portrait: string | undefined;
  onChange: (key: string | undefined) => void;
}

/** A face that takes a dropped picture, and opens the ways to give it one. */
export function PortraitButton({ character, portrait, onChange }: Props): ReactNode {
  const words = useWords();
  const { slug } = useActions();
  const [isOpen, setOpen] = useState(false);
  const [picture, setPicture] = useState<string>();
  const { run, isBusy, error } = useAction();

  function close(): void {
    setOpen(false);
    setPicture(undefined);
  }
  function take([dropped]: DroppedFile[]): void {
    setOpen(true);
    run(async () => dropped && setPicture((await decode(await dataUrlOf(dropped.file))).src));
  }
  const choose = (url: string, area?: Area): void =>
    run(async () => {
      onChange((await uploadPictures(slug, [await toPortrait(url, area)]))[0]);
      close();
    });

  return (
    <>
      <button
        className="portrait-button"
        aria-label={words.changePortrait}
        title={words.changePortrait}
        onClick={() => setOpen(true)}
        {...useDrop(take)}
      >
        <Avatar character={{ ...character, portrait }} />
        <Icon name="picture" />
      </button>
      {isOpen && (
        <Dialog title={words.fields.portrait} size="wide" onClose={close}>
          <div className="stack">
            <Problem error={error} />
            {picture ? (
              <Crop
                url={picture}
                isBusy={isBusy}
                onCrop={(area) => choose(picture, area)}
                onCancel={() => setPicture(undefined)}
              />
            ) : (
              <>
                <DropZone
                  label={words.choosePicture}
                  accept="image/*"
                  isSingle
                  onFiles={take}
                  extra={
                    portrait && (
                      <button
                        className="button"
                        onClick={() => {
                          onChange(undefined);
                          close();
                        }}
                      >
                        {words.removePortrait}
                      </button>
                    )
                  }
                >
                  <p>{words.dropPicture}</p>
                </DropZone>
                <DrawnFaces character={character} isBusy={isBusy} onChoose={choose} />
              </>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}
