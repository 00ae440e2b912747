import { useMemo, useRef, useState, type ReactNode } from 'react';
import { toId } from '@/lib/book/ids';
import { LONGEST } from '@/lib/book/lengths';
import { draftOf, type Details } from '@/lib/edit/draft';
import { inTurn, setDetails } from '@/lib/edit/edits';
import { setEvidence } from '@/lib/edit/evidence';
import { setQuestions } from '@/lib/edit/review';
import { DraftSession, type Update } from '@/lib/edit/session';
import type { Proposal } from '@/lib/jobs/job';
import { editorUrl } from '@/lib/web/editor-urls';
import { call } from '../api';
import { CharacterPicker } from '../parts/character-picker';
import type { DroppedFile } from '../parts/drop-zone';
import { Field, LanguageField, TextInput } from '../parts/fields';
import { useWords } from '../words';
import { ImportDialog, storePictures } from './import-dialog';
import { useImport, type Source } from './use-import';

/** `slugs` are those of the books that there are. */
export function NewBook({
  files,
  slugs,
  onClose,
}: {
  files: DroppedFile[];
  slugs: string[];
  onClose: () => void;
}): ReactNode {
  const words = useWords();
  const [source, setSource] = useState<Source>({ files, options: {} });
  const reading = useImport(source);
  const [details, setOwnDetails] = useState<Partial<Details>>({});
  const [typedSlug, setTypedSlug] = useState<string>();
  const book = reading.proposal?.book;
  // An import that finds no title calls the book this. Here its author is asked instead.
  const read = useMemo(() => book && draftOf(book.title === 'Untitled' ? { ...book, title: '' } : book), [book]);
  const draft = useMemo(() => read && setDetails(details)(read), [read, details]);
  const change = (fields: Partial<Details>): void => setOwnDetails({ ...details, ...fields });
  const wanted = (typedSlug ?? details.title ?? (read?.details.title && book?.slug) ?? '').trim();
  const slug = wanted && toId(wanted);
  const isTaken = slugs.includes(slug);
  /** If saving breaks off, the next try goes on with the same book. */
  const made = useRef<{ slug: string; session: DraftSession }>(undefined);

  async function create(proposal: Proposal): Promise<void> {
    if (!draft) return;
    const { title, language } = draft.details;
    made.current ??= {
      ...(await call<{ slug: string }>('POST', ['books'], { slug, title, language })),
      session: new DraftSession(),
    };
    const { slug: stored, session } = made.current;
    await storePictures(stored, proposal);
    const exchange = (): Promise<Update> =>
      session.exchange((cursor, rows) => call('POST', ['books', stored, 'draft'], { cursor, rows }));
    await exchange();
    session.edit(() => inTurn(setQuestions(proposal.questions), setEvidence(proposal.evidence))(draft));
    while (session.unsavedCount > 0) await exchange();
    location.assign(editorUrl('books', stored));
    // Busy until the next page comes.
    await new Promise(() => undefined);
  }

  return (
    <ImportDialog
      title={words.newBook}
      action={words.createDraft}
      isReady={slug !== '' && !isTaken && Boolean(draft?.details.title.trim())}
      {...{ source, reading, draft, onClose }}
      onSource={setSource}
      onAccept={create}
    >
      {draft && (
        <div className="pair">
          <Field label={words.fields.title}>
            <TextInput
              value={draft.details.title}
              aria-invalid={!draft.details.title.trim()}
              placeholder={words.titleNeeded}
              maxLength={LONGEST.line}
              onChange={(title = '') => change({ title })}
            />
          </Field>
          <Field label={words.fields.author}>
            <TextInput
              value={draft.details.author}
              maxLength={LONGEST.line}
              onChange={(author) => change({ author })}
            />
          </Field>
          <CharacterPicker
            draft={draft}
            label={words.fields.protagonist}
            value={draft.details.protagonist}
            onChange={(protagonist) => change({ protagonist })}
          />
          <LanguageField
            value={draft.details.language}
            onChange={(language) => {
              change({ language });
              setSource({ ...source, options: { ...source.options, language } });
            }}
          />
          <Field label={words.fields.slug} hint={isTaken ? words.slugTakenHint : `/books/${slug}`}>
            <TextInput
              value={typedSlug ?? slug}
              maxLength={LONGEST.name}
              aria-invalid={isTaken}
              onChange={(text = '') => setTypedSlug(text)}
            />
          </Field>
        </div>
      )}
    </ImportDialog>
  );
}
