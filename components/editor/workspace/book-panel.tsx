import { useMemo, useState, type ReactNode } from 'react';
import { Cover } from '@/components/library/cover';
import { LONGEST } from '@/lib/book/lengths';
import { resized } from '@/lib/edit/chapters';
import type { Details } from '@/lib/edit/draft';
import { setDetails } from '@/lib/edit/edits';
import { chaptersIn } from '@/lib/edit/preview';
import { editorUrl } from '@/lib/web/editor-urls';
import { call, pictureUrl, uploadPictures } from '../api';
import { CharacterPicker } from '../parts/character-picker';
import { Confirm } from '../parts/dialog';
import { FileButton, useDrop, type DroppedFile } from '../parts/drop-zone';
import { Field, LanguageField, LAST_CHAPTER, NumberInput, SomeOf, Tabs, TextArea, TextInput } from '../parts/fields';
import { Problem, useAction } from '../parts/use-action';
import { useWords } from '../words';
import { ChapterCount } from './chapter-count';
import { Groups } from './groups';
import { Labels } from './labels';
import { toUpload } from './pictures';
import { useActions, useDraft, useWorkspace } from './store';

function useDetails(): [Details, (fields: Partial<Details>, run?: string) => void] {
  const { edit } = useActions();
  return [useDraft().details, (fields, run = Object.keys(fields).join()) => edit(setDetails(fields), run)];
}

function Address(): ReactNode {
  const words = useWords();
  const { slug, isOwner, flush } = useActions();
  const isPublished = useWorkspace((state) => state.isPublished);
  const [wanted, setWanted] = useState<string>();
  async function move(): Promise<void> {
    await flush();
    const moved = await call<{ slug: string }>('PATCH', ['books', slug], { slug: wanted });
    location.replace(editorUrl('books', moved.slug));
  }
  return (
    <div className="line">
      <p className="muted">
        {words.fields.slug} · /books/{slug}
      </p>
      {isOwner && !isPublished && (
        <button className="link" onClick={() => setWanted(slug)}>
          {words.changeAddress}
        </button>
      )}
      {wanted !== undefined && (
        <Confirm
          title={words.changeAddress}
          action={words.save}
          isReady={wanted.trim() !== '' && wanted !== slug}
          onConfirm={move}
          onClose={() => setWanted(undefined)}
        >
          <Field label={words.fields.slug}>
            <TextInput value={wanted} maxLength={LONGEST.name} onChange={(text = '') => setWanted(text)} data-first />
          </Field>
        </Confirm>
      )}
    </div>
  );
}

function DetailsForm(): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const { slug } = useActions();
  const [{ title, author, language, cover, synopsis, credit, protagonist }, set] = useDetails();
  const { run, error } = useAction();
  const takeCover = ([dropped]: DroppedFile[]): void =>
    run(
      async () => dropped && set({ cover: (await uploadPictures(slug, [await toUpload(dropped.file, 'cover')]))[0] }),
    );
  return (
    <>
      <div className="book-head">
        <div className="stack" {...useDrop(takeCover)}>
          <Cover {...{ title, author, language }} url={cover && pictureUrl(slug, cover)} />
          <FileButton className="link" label={words.chooseCover} accept="image/*" isSingle onFiles={takeCover} />
          {cover && (
            <button className="link" onClick={() => set({ cover: undefined })}>
              {words.removeCover}
            </button>
          )}
        </div>
        <div className="stack">
          <Field label={words.fields.title}>
            <TextInput
              lang={language}
              maxLength={LONGEST.line}
              value={title}
              onChange={(text = '') => set({ title: text })}
            />
          </Field>
          <Field label={words.fields.author}>
            <TextInput
              lang={language}
              maxLength={LONGEST.line}
              value={author}
              onChange={(text) => set({ author: text })}
            />
          </Field>
          <LanguageField value={language} onChange={(tag) => set({ language: tag })} />
        </div>
      </div>
      <Problem error={error} />
      <Field label={words.fields.synopsis} hint={words.synopsisHint}>
        <TextArea
          lang={language}
          rows={4}
          maxLength={LONGEST.passage}
          value={synopsis}
          onChange={(text) => set({ synopsis: text })}
        />
      </Field>
      <CharacterPicker
        draft={draft}
        label={words.fields.protagonist}
        placeholder={words.bestConnected}
        value={protagonist}
        onChange={(id) => set({ protagonist: id })}
      />
      <Field label={words.fields.credit} hint={words.creditHint}>
        <TextArea lang={language} maxLength={LONGEST.note} value={credit} onChange={(text) => set({ credit: text })} />
      </Field>
      <Address />
    </>
  );
}

function ChaptersForm(): ReactNode {
  const words = useWords();
  const draft = useDraft();
  const [{ chapters, opening, language }, set] = useDetails();
  const count = useMemo(() => chaptersIn(draft), [draft]);
  const titles = Array.isArray(chapters) ? chapters : [];
  function setTitles(at: number, lines: string[]): void {
    const length = Math.min(Math.max(count, at + lines.length), LAST_CHAPTER);
    const all = Array.from({ length }, (_, each) => (lines[each - at] ?? titles[each] ?? '').slice(0, 500));
    set({ chapters: resized(all, length) }, `chapter ${at}`);
  }
  return (
    <>
      <p className="muted">{words.chaptersHint}</p>
      <ChapterCount>
        <Field label={words.fields.opening}>
          <NumberInput
            max={count || undefined}
            placeholder={count ? String(Math.ceil(count / 10)) : ''}
            value={opening}
            onChange={(chapter) => set({ opening: chapter })}
          />
        </Field>
      </ChapterCount>
      <p className="muted">{words.openingHint}</p>
      <SomeOf items={Array.from({ length: count }, (_, at) => titles[at])} first={130} className="stack tight">
        {(title, at) => (
          <li key={at} className="line">
            <span className="number" aria-hidden>
              {at + 1}
            </span>
            <TextInput
              lang={language}
              aria-label={words.chapter(at + 1)}
              placeholder={at === 0 ? words.pasteTitles : undefined}
              maxLength={LONGEST.line}
              value={title}
              onChange={(text = '') => setTitles(at, [text])}
              onPaste={(event) => {
                const lines = event.clipboardData
                  .getData('text')
                  .split(/\r?\n/)
                  .map((line) => line.trim())
                  .filter(Boolean);
                if (lines.length < 2) return;
                event.preventDefault();
                setTitles(at, lines);
              }}
            />
          </li>
        )}
      </SomeOf>
    </>
  );
}

export function BookPanel(): ReactNode {
  const words = useWords();
  const { show } = useActions();
  const tab = useWorkspace(({ panel }) =>
    panel === 'chapters' || panel === 'groups' || panel === 'labels' ? panel : 'details',
  );
  return (
    <>
      <Tabs
        value={tab}
        onChange={(panel) => show({ panel })}
        options={[
          ['details', words.theBook],
          ['chapters', words.fields.chapters],
          ['groups', words.fields.groups],
          ['labels', words.labels],
        ]}
      />
      {tab === 'details' ? (
        <DetailsForm />
      ) : tab === 'chapters' ? (
        <ChaptersForm />
      ) : tab === 'groups' ? (
        <Groups />
      ) : (
        <Labels />
      )}
    </>
  );
}
