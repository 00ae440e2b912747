import type { Book, BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { some } from '@/lib/book/phrases';
import type { Draft } from '@/lib/edit/draft';
import { accountOfNovel } from '@/lib/import/accounts';
import { filesAt } from '@/lib/import/files';
import { importBookOrZip } from '@/lib/import/import-zip';
import type { ImportOptions } from '@/lib/import/options';
import { sampleSentences, TablesError } from '@/lib/import/report';
import { applyNovel } from '@/lib/novel/apply-novel';
import { getSettings } from '@/lib/web/settings';
import { Store } from '@/lib/store/store';
import { describeChoices, describeDoubts, printable, toReport } from './import-report';
import type { DraftFlags, Made } from './make-draft';
import { withStore } from './with-store';

export interface Flags extends ImportOptions, DraftFlags {
  text?: string;
  dryRun?: boolean;
  json?: boolean;
}

const QUIET_MILLISECONDS = 1000;

/** Says nothing of an import that is over at once. */
function progressReporter(): NonNullable<ImportOptions['onProgress']> {
  const start = performance.now();
  let isLong = false;
  return (step, isLongStep = false) => {
    isLong ||= isLongStep || performance.now() - start > QUIET_MILLISECONDS;
    if (isLong) console.error(`${printable(step)}…`);
  };
}

/** The character URLs that the stored book answers and this one would not. Undefined if there is no stored book. */
function droppedUrls(store: Store, { slug, characters }: Book): Promise<string[] | undefined> {
  const kept = new Set(characters.flatMap(({ id, formerIds }) => [id, ...formerIds]));
  return store.read(slug, (snapshot) => {
    if (!snapshot) return undefined;
    const { characters, formerIds } = snapshot.graph.skeleton;
    return [...characters.id, ...formerIds.map(([id]) => id)]
      .filter((id) => !kept.has(id))
      .map((id) => `/books/${slug}/characters/${id}`);
  });
}

const save = (bundle: BookBundle): Promise<string[] | undefined> =>
  withStore(async (store) => {
    const dropped = await droppedUrls(store, bundle.book);
    const { isOldKept } = await store.save(bundle);
    if (isOldKept) console.error('What the import replaced can be restored in the editor, under History.');
    return dropped;
  });

const saveDraft = (bundle: BookBundle, draft: Draft): Promise<void> =>
  withStore(async (store) => {
    if (await store.drafts.replace(bundle, draft))
      console.error('The draft that this one replaced can be restored in the editor, under History.');
  });

async function preview(book: Book): Promise<string[] | undefined> {
  const store = await Store.openIfPresent(getSettings().databaseUrl);
  return store && droppedUrls(store, book).finally(() => store.close());
}

function withChoices(error: unknown): never {
  if (!(error instanceof TablesError)) throw error;
  throw new InputError(printable([error.message, ...describeChoices(error.choices)].join('\n')));
}

export async function runImport(files: string[], { text, dryRun = false, json, ...options }: Flags): Promise<void> {
  const onProgress = progressReporter();
  const { bundle, tables, accounts, doubts, questions } = await importBookOrZip(files, {
    ...options,
    onProgress,
  }).catch(withChoices);
  if (text !== undefined) onProgress(`Reading ${text}`);
  const dated = text === undefined ? undefined : await applyNovel(bundle.book, text);
  if (dated && text !== undefined) {
    accounts.push(accountOfNovel(text, dated.account, options.accept));
    bundle.book = dated.book;
    doubts.push(...dated.warnings.map((message) => ({ message, file: text })));
    console.error(`Chapters found in ${text}: ${dated.chapters}.`);
  }
  let made: Made | undefined;
  if (options.draft || options.describe) {
    const novel = questions ? (await filesAt(files, options))[0] : text;
    if (options.describe && novel === undefined)
      throw new InputError('--describe needs a novel: import one, or give it as --text.');
    made = await (await import('./make-draft')).makeDraft(bundle.book, { novel, questions }, { ...options, dryRun });
    bundle.book = made.book;
    doubts.push(...made.warnings.map((message) => ({ message })));
  }
  const { book } = bundle;
  if (!made?.pending) onProgress(dryRun ? 'Comparing with the stored book' : 'Saving');
  const isHeld = options.draft || made?.pending !== undefined;
  if (made && options.draft && !dryRun && !made.pending) await saveDraft(bundle, made.draft);
  const dropped = isHeld ? undefined : await (dryRun ? preview(book) : save(bundle));
  if (dropped?.length)
    doubts.push({
      message: `These URLs ${dryRun ? 'would stop' : 'have stopped'} working: ${some(dropped, 30)}. To redirect one, give its id as a character's former id.`,
    });
  const warnings = doubts.map(({ message }) => message);

  const result = {
    slug: book.slug,
    title: book.title,
    language: book.language,
    protagonist: book.protagonist,
    characters: book.characters.length,
    relations: book.relations.length,
    ...(dated && { chapters: dated.chapters, neverFound: dated.neverFound }),
    ...(options.draft && { draft: true }),
    described: made?.described,
    ...(options.requests !== undefined && { pending: made?.pending ?? 0 }),
    replaces: dropped !== undefined,
    droppedUrls: dropped ?? [],
    tables,
    accounts,
    sentences: sampleSentences(book),
    doubts,
    warnings,
  };
  for (const line of describeDoubts(doubts)) console.error(line);
  console.log(json ? JSON.stringify(result) : toReport(book, result, { dryRun, reading: options.reading }));
}
