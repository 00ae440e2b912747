'use client';

import { useState, type ReactNode } from 'react';
import { Cover } from '@/components/library/cover';
import { LONGEST } from '@/lib/book/lengths';
import type { EditableBook } from '@/lib/edit/draft';
import { fold } from '@/lib/search/fold';
import { editorUrl } from '@/lib/web/editor-urls';
import { call, pictureUrl } from '../api';
import { Confirm } from '../parts/dialog';
import { DropZone, useDrop, type DroppedFile } from '../parts/drop-zone';
import { Field, LanguageField, SomeOf, TextInput } from '../parts/fields';
import { NewBook } from '../import/new-book';
import { useWords } from '../words';

function StartEmpty({ onClose }: { onClose: () => void }): ReactNode {
  const words = useWords();
  const [title = '', setTitle] = useState<string>();
  const [language, setLanguage] = useState(words.language);
  async function create(): Promise<void> {
    const { slug } = await call<{ slug: string }>('POST', ['books'], { slug: title.slice(0, 300), title, language });
    location.assign(editorUrl('books', slug));
  }
  return (
    <Confirm
      title={words.newBook}
      action={words.createBook}
      isReady={title.trim() !== ''}
      onConfirm={create}
      onClose={onClose}
    >
      <Field label={words.fields.title}>
        <TextInput value={title} onChange={setTitle} maxLength={LONGEST.line} data-first />
      </Field>
      <LanguageField value={language} onChange={setLanguage} />
    </Confirm>
  );
}

export function Books({ books, isOwner }: { books: EditableBook[]; isOwner: boolean }): ReactNode {
  const words = useWords();
  const [files, setFiles] = useState<DroppedFile[]>();
  const [isStarting, setStarting] = useState(false);
  const [query = '', setQuery] = useState<string>();
  const drop = useDrop(setFiles);
  const shown = books.filter(({ title, author = '' }) => fold(`${title} ${author}`).includes(fold(query)));
  return (
    <main className="page" {...(isOwner && !files && drop)}>
      <h1>{words.yourBooks}</h1>
      {isOwner && (
        <DropZone
          label={words.chooseFiles}
          onFiles={setFiles}
          extra={
            <button className="button" onClick={() => setStarting(true)}>
              {words.startEmpty}
            </button>
          }
        >
          <h2>{words.dropTitle}</h2>
          <p>{words.dropHint}</p>
        </DropZone>
      )}
      {!isOwner && books.length === 0 && <p>{words.noBooksGiven}</p>}
      {books.length > 12 && (
        <TextInput
          type="search"
          aria-label={words.findBook}
          placeholder={words.findBook}
          value={query}
          onChange={setQuery}
        />
      )}
      <SomeOf items={shown} first={48} className="book-grid">
        {({ slug, cover, isPublished, hasChanges, ...book }) => (
          <li key={slug}>
            <a href={editorUrl('books', slug)}>
              <Cover {...book} url={cover && pictureUrl(slug, cover)} />
              <b lang={book.language} dir="auto">
                {book.title}
              </b>
              <span className="state" data-state={!isPublished ? 'draft' : hasChanges ? 'changed' : 'published'}>
                {words.states[!isPublished ? 'draft' : hasChanges ? 'changed' : 'published']}
              </span>
            </a>
          </li>
        )}
      </SomeOf>
      {isStarting && <StartEmpty onClose={() => setStarting(false)} />}
      {files && <NewBook files={files} slugs={books.map(({ slug }) => slug)} onClose={() => setFiles(undefined)} />}
    </main>
  );
}
