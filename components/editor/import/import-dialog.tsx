import { useMemo, useState, type ReactNode } from 'react';
import type { Form } from '@/lib/book/book';
import { monogramChooser } from '@/lib/cast/monograms';
import type { Draft } from '@/lib/edit/draft';
import { findCharacters } from '@/lib/edit/find';
import { corrected } from '@/lib/import/options';
import type { Proposal, UploadOptions } from '@/lib/jobs/job';
import { pictureUrl, uploadPictures } from '../api';
import { LooksContext } from '../parts/avatar';
import { Dialog } from '../parts/dialog';
import { FileButton, useDrop, type DroppedFile } from '../parts/drop-zone';
import { Fold, Tick } from '../parts/fields';
import { IconButton } from '../parts/icon';
import { Problem, useAction } from '../parts/use-action';
import { Preview } from '../preview';
import { useWords } from '../words';
import { Accounts } from './accounts';
import { Choices } from './choices';
import { ColumnMenus, Doubts, ReadingOptions } from './corrections';
import type { Reading, Source } from './use-import';

export const storePictures = (slug: string, { book, images }: Proposal): Promise<unknown> =>
  uploadPictures(
    slug,
    Object.entries(images).map(([key, base64]) => ({
      name: key,
      role: key === book.cover ? 'cover' : 'portrait',
      base64,
    })),
  );

interface Props {
  title: string;
  /** The words on the button that accepts the import. */
  action: string;
  source: Source;
  reading: Reading;
  /** What the draft would be. */
  draft: Draft | undefined;
  isReady?: boolean;
  onSource: (source: Source) => void;
  onAccept: (proposal: Proposal) => Promise<void>;
  onClose: () => void;
  /** What is particular to a new book, or to an update. */
  children: ReactNode;
}

/** Shows what some files would make, with a control for each guess. Nothing is saved until it is accepted. */
export function ImportDialog({
  title,
  action,
  source,
  reading,
  draft,
  isReady = true,
  onSource,
  onAccept,
  onClose,
  children,
}: Props): ReactNode {
  const words = useWords();
  const { files, options } = source;
  const { proposal, tables, refusal, choices = [], step } = reading;
  const saving = useAction();
  const [selected = '', setSelected] = useState<string>();
  const [chapter, setChapter] = useState<number>();
  const corrections = {
    options,
    onChange: (changed: UploadOptions) => onSource({ ...source, options: { ...options, ...changed } }),
  };
  const setFiles = (next: DroppedFile[]): void =>
    onSource({ ...source, files: next, options: { ...options, column: undefined, accept: undefined } });
  const addFiles = (more: DroppedFile[]): void =>
    setFiles([...files.filter(({ path }) => !more.some((each) => each.path === path)), ...more]);

  const [images, slug] = [proposal?.images, source.book?.slug ?? ''];
  const [characters, groups] = [draft?.characters, draft?.details.groups];
  const looks = useMemo(
    () => ({
      groups: groups ?? [],
      monogramOf: monogramChooser([...(characters?.values() ?? [])]),
      urlOf: (key: string) => (images?.[key] ? `data:image/webp;base64,${images[key]}` : pictureUrl(slug, key)),
    }),
    [characters, groups, images, slug],
  );
  const centre = useMemo(
    () =>
      (draft && [selected, draft.details.protagonist ?? ''].find((id) => draft.characters.has(id))) ||
      (draft && findCharacters(draft, '')[0]?.id),
    [draft, selected],
  );
  const [notRoles, withArrows] = useMemo(() => {
    const labelsOf = (...forms: Form[]): string[] => [
      ...new Set(
        proposal?.book.relations.flatMap(({ label, form }) => (label && form && forms.includes(form) ? [label] : [])),
      ),
    ];
    return [labelsOf('verb', 'pair', 'arrow'), labelsOf('arrow')];
  }, [proposal]);
  const isDrafted = proposal?.novel === 'cast';

  return (
    <Dialog title={title} size="full" onClose={saving.isBusy ? undefined : onClose}>
      <LooksContext value={looks}>
        <div className="import" {...useDrop(addFiles)}>
          <div className="import-stage" data-busy={reading.isBusy ? '' : undefined}>
            {draft && (
              <Preview draft={draft} centre={centre} chapter={chapter} onSelect={setSelected} onChapter={setChapter} />
            )}
            <div className="progress" role="status">
              {(reading.isBusy || saving.isBusy) && (
                <p>
                  <progress aria-label={words.working} />{' '}
                  {saving.isBusy ? words.saving : step && words.language === 'en' ? `${step}…` : words.readingFiles}
                </p>
              )}
            </div>
          </div>
          <div className="import-side stack">
            <ul className="chips">
              {files.slice(0, 6).map((file) => (
                <li key={file.path} dir="auto">
                  {file.path}
                  {files.length > 1 && (
                    <IconButton
                      icon="close"
                      label={words.removeNamed(file.path)}
                      onClick={() => setFiles(files.filter((each) => each !== file))}
                    />
                  )}
                </li>
              ))}
              {files.length > 6 && <li>+{files.length - 6}</li>}
              <li data-bare>
                <FileButton className="link" label={words.addFiles} onFiles={addFiles} />
              </li>
            </ul>
            <Problem error={reading.error} />
            {refusal !== undefined && (
              <div className="problem" role="alert">
                <b>{choices.length > 0 ? words.mayBeMisread : words.cannotRead}</b>
                <p lang="en">{refusal}</p>
              </div>
            )}
            {choices.length > 0 && (
              <Choices
                choices={choices}
                onChoose={(correction) =>
                  reading.isBusy || onSource({ ...source, options: corrected(options, correction) })
                }
              />
            )}
            {proposal && (
              <>
                <p className="import-tally">
                  {words.tally(0, proposal.book.characters.length, proposal.book.relations.length)}
                </p>
                {proposal.novel && <p className="muted">{words.novelUse[proposal.novel](proposal.questions.length)}</p>}
                {isDrafted && (
                  <Tick
                    label={words.quotes}
                    hint={words.quotesHint}
                    isOn={Boolean(options.quotes)}
                    onChange={(quotes) => corrections.onChange({ quotes })}
                  />
                )}
                {proposal.sentences.length > 0 && !isDrafted && !proposal.isOwnBook && (
                  <section className="card stack">
                    <h3>{words.doTheseRead}</h3>
                    <ul className="sentences" lang={proposal.book.language}>
                      {proposal.sentences.map((sentence, index) => (
                        <li key={index} dir="auto">
                          {sentence}
                        </li>
                      ))}
                    </ul>
                    <Tick
                      isSwitch
                      label={words.backwards}
                      isOn={Boolean(options.isBackwards ?? options.reading)}
                      onChange={(isOn) => corrections.onChange({ isBackwards: isOn || undefined, reading: undefined })}
                    />
                  </section>
                )}
                {children}
              </>
            )}
            {proposal && proposal.doubts.length > 0 && (
              <section>
                <h3>{words.warnings(proposal.doubts.length)}</h3>
                <Doubts doubts={proposal.doubts} labels={withArrows} {...corrections} />
              </section>
            )}
            {proposal && <Accounts accounts={proposal.accounts} />}
            {tables.length > 0 && (
              <section>
                <h3>{words.columns}</h3>
                <ColumnMenus tables={tables} {...corrections} />
              </section>
            )}
            {(proposal || refusal !== undefined) && (
              <Fold title={words.howRead}>
                <ReadingOptions labels={notRoles} {...corrections} />
              </Fold>
            )}
          </div>
          <div className="import-foot buttons">
            <Problem error={saving.error} />
            <button className="button" disabled={saving.isBusy} onClick={onClose}>
              {words.cancel}
            </button>
            <button
              className="button primary"
              disabled={!proposal || !isReady || reading.isBusy || saving.isBusy}
              onClick={() => proposal && saving.run(() => onAccept(proposal))}
            >
              {action}
            </button>
          </div>
        </div>
      </LooksContext>
    </Dialog>
  );
}
