import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { BookBundle } from '@/lib/book/book';
import { InputError } from '@/lib/book/input-error';
import { parseBook } from '@/lib/book/parse-book';
import { pictureMatcher } from '@/lib/edit/match-pictures';
import type { Asked } from '@/lib/edit/question';
import { accountOfNovel } from '@/lib/import/accounts';
import { fieldsOf } from '@/lib/import/columns/fields';
import { filesAt, isNoteName, PROJECT_FILE } from '@/lib/import/files';
import type { Doubt } from '@/lib/import/findings';
import { prepareImage } from '@/lib/import/images/prepare-image';
import { importBook, type Imported } from '@/lib/import/import-book';
import type { ImportOptions } from '@/lib/import/options';
import { sampleSentences, TablesError, type TableReport } from '@/lib/import/report';
import { applyNovel } from '@/lib/novel/apply-novel';
import { suggestFromNovel } from '@/lib/novel/draft/suggestions';
import { readEvidence } from '@/lib/novel/evidence/read-evidence';
import { isNovel } from '@/lib/novel/is-novel';
import type { ImportEvent, TableMenu } from './job';
import { unpack } from './unpack';

const PICTURE = /\.(png|jpe?g|webp|gif|avif|tiff?|svg)$/i;

const withMenus = (tables: readonly TableReport[]): TableMenu[] =>
  tables
    .filter(({ holds }) => holds !== 'book')
    .map((table) => {
      // Calling a column a source or a name is also how a table is said to hold relations or characters.
      const own = table.holds === 'characters' || table.holds === 'relations' ? fieldsOf(table.holds) : [];
      return {
        ...table,
        fields: !table.holds || own.length > 0 ? [...new Set([...own, 'name', 'source', 'target'])] : [],
      };
    });

/** Pictures that no file names become portraits, or the cover, by their own names. */
async function addLoosePictures(
  { book, images }: BookBundle,
  files: readonly string[],
  doubts: Doubt[],
): Promise<void> {
  const ownerOf = pictureMatcher(book.characters);
  const characters = new Map(book.characters.map((character) => [character.id, character]));
  for (const file of files) {
    const isCover = /^(cover|封面)$/i.test(path.parse(file).name);
    const character = characters.get(ownerOf(file) ?? '');
    if (isCover ? book.cover : !character || character.portrait) continue;
    try {
      const [key, bytes] = await prepareImage(await readFile(file), file, isCover ? 'cover' : 'portrait');
      images.set(key, bytes);
      if (isCover) book.cover = key;
      else if (character) character.portrait = key;
    } catch (error) {
      doubts.push({ message: `${(error as Error).message}.`, file });
    }
  }
}

/** Sorts the files into the cast's, the novel and pictures. A folder is read as the command reads it. */
async function sortOut(
  files: readonly string[],
  isFolder: boolean,
  options: ImportOptions,
): Promise<{ cast: string[]; novel?: string; pictures: string[] }> {
  const pictures = files.filter((file) => PICTURE.test(file));
  const project = files.find((file) => PROJECT_FILE.test(file));
  if (project) return { cast: [project], pictures };
  const rest = files.filter(
    (file) => !PICTURE.test(file) && !(isFolder && /^(readme|licen[cs]e)\b/i.test(path.basename(file))),
  );
  const novels: string[] = [];
  const notes = rest.filter(isNoteName);
  // A long note among others is no novel.
  for (const file of rest) if (!(notes.length > 1 && notes.includes(file)) && (await isNovel(file))) novels.push(file);
  if (novels.length > 1) throw new InputError(`${novels.join(' and ')} all look like novels. Give one at a time.`);
  const [novel] = novels;
  const others = rest.filter((file) => file !== novel);
  if (rest.length === 0) throw new InputError('There are only pictures here. Add a table, a graph file or a novel.');
  const inFolder = isFolder && others.length > 0 ? await filesAt('.', options).catch(() => undefined) : undefined;
  return { cast: inFolder?.filter((file) => file !== novel) ?? others, novel, pictures };
}

/** Most tables read "A is B's father" unless told otherwise, but a list of someone's parents reads the other way. */
async function importBackwards(files: string[], options: ImportOptions): Promise<Imported> {
  const usual = new Set(sampleSentences((await importBook(files, options)).bundle.book));
  const turned = await importBook(files, { ...options, reading: 'target-is' });
  const isTurned =
    sampleSentences(turned.bundle.book).filter((sentence) => usual.has(sentence)).length * 2 < usual.size;
  return isTurned ? turned : importBook(files, { ...options, reading: 'source-is' });
}

async function propose(upload: Buffer, parent: string, onProgress: (step: string) => void): Promise<ImportEvent> {
  const { header, folder, files, isFolder } = await unpack(upload, parent);
  // So that messages name the files as the editor knows them, and no path of the server.
  process.chdir(folder);
  const options: ImportOptions = { ...header.options, confineTo: folder, onProgress };
  const { cast, novel, pictures } = await sortOut(files, isFolder, options);

  const own = cast.length === 0 && header.book?.characters.length ? parseBook(header.book).book : undefined;
  const imported: Omit<Imported, 'warnings'> = own
    ? { bundle: { book: own, images: new Map() }, tables: [], accounts: [], doubts: [] }
    : await (header.options.isBackwards ? importBackwards : importBook)(
        cast.length > 0 || !novel ? cast : [novel],
        options,
      );
  const { bundle, tables, accounts, doubts } = imported;
  let questions: Asked[] | undefined = imported.questions;
  const use = novel === undefined ? undefined : questions ? 'cast' : 'chapters';
  if (novel !== undefined && use === 'chapters') {
    onProgress(`Reading ${novel}`);
    const dated = await applyNovel(bundle.book, novel);
    accounts.push(accountOfNovel(novel, dated.account, options.accept));
    bundle.book = dated.book;
    doubts.push(...dated.warnings.map((message) => ({ message, file: novel })));
    onProgress(`Looking for people whom the cast lacks`);
    questions = await suggestFromNovel(bundle.book, novel);
  }
  await addLoosePictures(bundle, pictures, doubts);

  const { book } = bundle;
  const images = Object.fromEntries(
    [...bundle.images].map(([key, bytes]) => [key, Buffer.from(bytes).toString('base64')]),
  );
  const proposal = {
    book,
    images,
    accounts,
    doubts,
    sentences: sampleSentences(book),
    questions: questions ?? [],
    evidence:
      novel === undefined
        ? []
        : await readEvidence(book, novel, questions ?? [], use === 'cast' ? options.encoding : undefined),
    novel: use,
    isOwnBook: own !== undefined,
  } as const;
  return { proposal, tables: withMenus(tables) };
}

/** Reads an upload, and says what book it would make. Nothing is saved. */
export async function readUpload(upload: Buffer, folder: string, tell: (event: ImportEvent) => void): Promise<void> {
  try {
    tell(await propose(upload, folder, (step) => tell({ step })));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { tables = [], choices = [] } = error instanceof TablesError ? error : {};
    tell({ refusal: error.message, tables: withMenus(tables), choices });
  }
}
