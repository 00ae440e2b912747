import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import type { Book } from '@/lib/book/book';
import { sentenceOf } from '@/lib/book/sentence';
import { importBook, type Imported } from './import-book';
import type { ImportOptions } from './options';

export type Files = Record<string, string | Uint8Array>;

/** A folder called "harbour" that lasts as long as the test. */
export function scratchFolder(): string {
  const parent = mkdtempSync(path.join(tmpdir(), 'dramatis-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  mkdirSync(path.join(parent, 'harbour'));
  return path.join(parent, 'harbour');
}

/** A scratch folder with these files, by their paths within it. */
export function folderOf(files: Files): string {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Each relation as the pages word it, with its inverse after a slash. */
export function sentencesOf({ characters, relations, language }: Book): string[] {
  const nameOf = (wanted: string): string => characters.find(({ id }) => id === wanted)?.name ?? '';
  return relations.map(({ source, target, label, inverse, form }) => {
    const [subject, object] = [nameOf(source), nameOf(target)];
    const sentence = label ? sentenceOf({ subject, object, label, form }, language) : `${subject} - ${object}`;
    return inverse ? `${sentence} / ${inverse}` : sentence;
  });
}

/** Imports one file's content, or several files by name. Pictures are written but not given. */
export async function importFiles(
  content: Files | Files[string],
  options?: ImportOptions,
): Promise<Imported & { book: Book; sentences: string[] }> {
  const files = typeof content === 'string' || content instanceof Uint8Array ? { data: content } : content;
  const folder = folderOf(files);
  const given = Object.keys(files).filter((name) => !name.endsWith('.png'));
  const imported = await importBook(
    given.map((name) => path.join(folder, name)),
    options,
  );
  const warnings = imported.warnings.map((warning) => warning.replaceAll(folder + path.sep, ''));
  return { ...imported, warnings, book: imported.bundle.book, sentences: sentencesOf(imported.bundle.book) };
}
