import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Book, BookBundle } from '@/lib/book/book';
import { some } from '@/lib/import/findings';
import { importBook } from '@/lib/import/import-book';
import type { ImportOptions } from '@/lib/import/options';
import { sampleSentences } from '@/lib/import/report';
import { READINGS } from '@/lib/import/table';
import { applyNovel } from '@/lib/novel/apply-novel';
import { readSettings } from '@/lib/site/settings';
import { Store } from '@/lib/store/store';
import { printable, toReport } from './import-report';
import { withStore } from './with-store';

interface Flags extends ImportOptions {
  text?: string;
  dryRun?: boolean;
  json?: boolean;
}

const QUIET_MILLISECONDS = 1000;

/** Says nothing of an import that is over at once. */
function progressReporter(): (step: string) => void {
  const start = performance.now();
  return (step) => {
    if (performance.now() - start > QUIET_MILLISECONDS) console.error(`${printable(step)}…`);
  };
}

/** The character URLs that the stored book answers and this one would not. Undefined if there is no stored book. */
function droppedUrls(store: Store, { slug, characters }: Book): Promise<string[] | undefined> {
  const kept = new Set(characters.flatMap(({ id, formerIds }) => [id, ...formerIds]));
  return store.read(slug, (edition) => {
    if (!edition) return undefined;
    const { characters, formerIds } = edition.graph.skeleton;
    return [...characters.id, ...formerIds.map(([id]) => id)]
      .filter((id) => !kept.has(id))
      .map((id) => `/books/${slug}/characters/${id}`);
  });
}

const save = (bundle: BookBundle): Promise<string[] | undefined> =>
  withStore(async (store) => {
    const dropped = await droppedUrls(store, bundle.book);
    await store.save(bundle);
    return dropped;
  });

async function preview(book: Book): Promise<string[] | undefined> {
  const store = await Store.openIfPresent(readSettings().databaseUrl);
  return store && droppedUrls(store, book).finally(() => store.close());
}

async function runImport(files: string[], { text, dryRun = false, json, ...options }: Flags): Promise<void> {
  const onProgress = progressReporter();
  const { bundle, tables, warnings } = await importBook(files, { ...options, onProgress });
  if (text !== undefined) onProgress(`Reading ${text}`);
  const dated = text === undefined ? undefined : await applyNovel(bundle.book, text);
  if (dated) {
    bundle.book = dated.book;
    warnings.push(...dated.warnings);
    console.error(`Chapters found in ${text}: ${dated.chapters}.`);
  }
  const { book } = bundle;
  onProgress(dryRun ? 'Comparing with the stored book' : 'Saving');
  const dropped = await (dryRun ? preview(book) : save(bundle));
  if (dropped?.length)
    warnings.push(
      `These URLs ${dryRun ? 'would stop' : 'have stopped'} working: ${some(dropped, 30)}. To redirect one, give its id as a character's former id.`,
    );

  const result = {
    slug: book.slug,
    title: book.title,
    language: book.language,
    protagonist: book.protagonist,
    characters: book.characters.length,
    relations: book.relations.length,
    ...(dated && { chapters: dated.chapters, neverFound: dated.neverFound }),
    replaces: dropped !== undefined,
    droppedUrls: dropped ?? [],
    tables,
    sentences: sampleSentences(book),
    warnings,
  };
  for (const warning of warnings) console.error(`Warning: ${printable(warning)}`);
  console.log(json ? JSON.stringify(result) : toReport(book, result, { dryRun, reading: options.reading }));
}

function parseSeparator(value: string): string {
  if (!value) throw new InvalidArgumentError('Give a character, or "tab".');
  return /^(tab|\\t)$/i.test(value) ? '\t' : value;
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description('make a book of some files, replacing the book of the same slug')
    .argument('<files...>', 'CSV, TSV, xlsx, GEXF, GraphML, GML, Mermaid, JSON or a book file; or a folder')
    .option('--slug <slug>', "the book's name in URLs")
    .option('--title <title>', "the book's title")
    .option('--language <tag>', "the book's language, such as en or zh")
    .option('--protagonist <name>', "who stands in the centre of the book's page")
    .option('--text <novel>', 'take chapters and first mentions from the novel, as EPUB or plain text')
    .addOption(
      new Option('--reading <way>', `how "A, B, father" reads: A is B's father (default), or B is A's`).choices(
        READINGS,
      ),
    )
    .option(
      '--column <column=field>',
      'what a column is, such as 3=label or Notes=ignore; may be repeated',
      (value, all: string[] = []) => [...all, value],
    )
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .option('--encoding <name>', 'such as utf-8, gbk, big5 or windows-1252')
    .option('--separator <character>', 'what parts the cells, or "tab"', parseSeparator)
    .addOption(new Option('--decimal <mark>', 'what comes before the fraction of a weight').choices(['comma', 'point']))
    .option('--as-written', 'tidy, split, merge and infer nothing')
    .option('--fetch-images', 'download portraits that are given as http(s) URLs')
    .option('--allow-private-addresses', 'let --fetch-images reach this machine and its network')
    .option('--dry-run', 'show the report and write nothing')
    .option('--json', 'print the result as JSON')
    .action(runImport);
}
