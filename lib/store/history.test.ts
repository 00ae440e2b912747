import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseBook } from '@/lib/book/parse-book';
import { addCharacter, addRelation, inTurn, removeCharacters, setCharacter, setDetails } from '@/lib/edit/edits';
import { DraftSession } from '@/lib/edit/session';
import { restoreVersion, takeIn } from '@/lib/edit/take-in';
import { MOST_VERSIONS } from '@/lib/edit/version';
import { ENGINES, newFile, open } from './test-databases.mjs';

const SLUG = 'reef';
/** Each state of the book is told by its title, and has a cover of its own. */
const stateOf = (title) => ({ title, cover: `${title}.webp` });
const coverOf = (title) => [`${title}.webp`, new Uint8Array(Buffer.from(title))];
const fileOf = (title, characters = [{ name: 'Ada' }, { name: 'Tom' }]) =>
  parseBook({ slug: SLUG, ...stateOf(title), characters }).book!;
const importAs = (store, title, characters?) =>
  store.save({ book: fileOf(title, characters), images: new Map([coverOf(title)]) });

const sender =
  ({ drafts }) =>
  (cursor, rows, replacedBy) =>
    drafts.exchange(SLUG, cursor, JSON.parse(JSON.stringify(rows)), 'Ann', replacedBy);

/** Opens the editor afresh, does one thing, and leaves once it is saved. */
async function inEditor(store, act = () => undefined) {
  const session = new DraftSession();
  await session.exchange(sender(store));
  act(session);
  while (session.unsavedCount > 0) await session.exchange(sender(store));
  return session;
}
const edit = (store, ...edits) => inEditor(store, (session) => session.edit(inTurn(...edits)));
async function editAs(store, title) {
  await store.drafts.addImages(SLUG, [coverOf(title)]);
  await edit(store, setDetails(stateOf(title)));
}
async function updateAs(store, title, keeping) {
  await store.drafts.addImages(SLUG, [coverOf(title)]);
  const update = inTurn(takeIn(fileOf(title), keeping), setDetails({ title }));
  return inEditor(store, (session) => session.replace(update, 'update'));
}
const restore = (store, version) => inEditor(store, (session) => session.replace(restoreVersion(version), 'history'));
const publish = async (store) => store.drafts.publish(SLUG, (await inEditor(store)).cursor, 'Ann');
async function backUp(store) {
  const file = newFile();
  await store.backUp(file);
  return file;
}
const history = async ({ drafts }) => (await drafts.versions(SLUG)).map(({ kind, title }) => `${kind} ${title}`);
const newest = async ({ drafts }) => drafts.version(SLUG, (await drafts.versions(SLUG))[0].number);
/** Without opening the editor, which would make a draft. */
const titlesNow = async ({ drafts }) => ({
  published: (await drafts.published(SLUG))?.title,
  draft: (await drafts.list())[0].title,
});

describe.each(ENGINES)('on $name', ({ create }) => {
  async function withBook() {
    const store = await open(await create());
    await importAs(store, 'first');
    return store;
  }

  test('an import keeps the book that it replaces, though nobody has opened it in the editor', async () => {
    const store = await open(await create());
    const crowd = Array.from({ length: 4100 }, (_, at) => ({ name: `Sailor ${at}` }));
    await importAs(store, 'first', crowd);
    expect([await importAs(store, 'second'), await importAs(store, 'second')]).toEqual([
      { isOldKept: true },
      { isOldKept: false },
    ]);
    expect(await history(store)).toEqual(['published first']);
    expect(await newest(store)).toEqual(fileOf('first', crowd));
  });

  test('restoring a backup keeps the newer history, book and draft, and doing it again adds nothing', async () => {
    const store = await withBook();
    await editAs(store, 'second');
    await publish(store);
    await editAs(store, 'third');
    const file = await backUp(store);
    await editAs(store, 'fourth');
    await publish(store);
    await editAs(store, 'fifth');
    for (const kept of [[SLUG], []]) {
      expect(await store.restore(file)).toMatchObject({ books: 1, kept });
      expect(await titlesNow(store)).toEqual({ published: 'second', draft: 'third' });
      expect(await history(store)).toEqual(['draft fifth', 'published fourth', 'published second', 'published first']);
    }
  });

  test('a book that was only a draft in the backup stays with its readers', async () => {
    const store = await open(await create());
    await store.drafts.create(SLUG, { title: 'first', language: 'en', groups: [] });
    const file = await backUp(store);
    await editAs(store, 'second');
    await publish(store);
    expect(await store.restore(file)).toMatchObject({ stillPublished: [SLUG] });
    expect(await titlesNow(store)).toEqual({ published: 'second', draft: 'first' });
    expect(await store.drafts.list()).toMatchObject([{ isPublished: true, hasChanges: true }]);
  });

  test('a backup’s history fills only the room that the site’s own leaves', async () => {
    const [source, store] = [await withBook(), await withBook()];
    for (const title of ['a', 'b', 'c']) await importAs(source, title);
    for (let n = 2; n < MOST_VERSIONS; n++) await importAs(store, `own${n}`);
    const own = await history(store);
    await store.restore(await backUp(source));
    expect(await history(store)).toEqual([`published own${MOST_VERSIONS - 1}`, ...own, 'published b']);
  });

  test('drafts never push a published version out of the history', async () => {
    const store = await withBook();
    await importAs(store, 'second');
    for (let n = 0; n <= MOST_VERSIONS + 1; n++) await updateAs(store, `file${n}`, 'nothing');
    const kept = await history(store);
    expect([kept.length, kept.at(-2), kept.at(-1)]).toEqual([MOST_VERSIONS + 1, 'draft file1', 'published first']);
  });

  test('restoring from History keeps the draft, though the page is reloaded before it has saved', async () => {
    const store = await withBook();
    await editAs(store, 'unpublished');
    const closed = await inEditor(store);
    closed.replace(restoreVersion(await store.drafts.published(SLUG)), 'history');
    await inEditor(store, (session) => session.resume(JSON.parse(JSON.stringify(closed.backlog))));
    await editAs(store, 'later');
    expect(await store.drafts.versions(SLUG)).toMatchObject([
      { kind: 'draft', title: 'unpublished', replacedBy: 'history', madeBy: 'Ann' },
    ]);
  });

  test('a replacement that takes several saves keeps the draft once, as another editor last left it', async () => {
    const store = await withBook();
    const session = await inEditor(store);
    const crowd = Array.from({ length: 1500 }, (_, at) => ({ name: `Sailor ${at}` }));
    session.replace(takeIn(fileOf('first', crowd), 'all'), 'update');
    await edit(store, setCharacter('tom', { name: 'Thomas' }));
    while (session.unsavedCount > 0) await session.exchange(sender(store));
    expect(await history(store)).toEqual(['draft first']);
    expect((await newest(store)).characters.map(({ name }) => name)).toEqual(['Ada', 'Thomas']);
  });

  const ADD_NELL = inTurn(
    addRelation('to nobody', { source: 'ada', target: 'gone' }),
    addCharacter('nell', { name: 'Nell' }),
    addRelation('sisters', { source: 'nell', target: 'ada', label: 'sister' }),
  );
  test.each([
    ['the published book', (store) => store.drafts.published(SLUG), [publish]],
    ['an earlier published version', newest, [publish], [publish]],
    ['a version that an import replaced', newest, [publish, (store) => importAs(store, 'second')]],
    ['a draft', newest, [(store) => updateAs(store, 'second', 'nothing')]],
  ])(
    'whoever was added by hand to %s outlives its restoring and the next file',
    async (_, find, before, after = []) => {
      const store = await withBook();
      await edit(store, ADD_NELL);
      for (const step of before) await step(store);
      await edit(store, removeCharacters(['nell']));
      for (const step of after) await step(store);
      await restore(store, await find(store));
      await updateAs(store, 'newer', 'edits');
      expect((await store.drafts.bundle(SLUG)).book).toMatchObject({
        characters: [{ id: 'ada' }, { id: 'tom' }, { id: 'nell' }],
        relations: [{ label: 'sister' }],
      });
    },
  );

  test('no run of edits, publishing, imports, History and backups puts a saved state beyond recovery', async () => {
    const store = await open(await create());
    const pick = (list, n) => list[n % list.length];
    let files = [];
    const steps = {
      edit: (title) => editAs(store, title),
      publish: () => publish(store),
      unpublish: () => store.drafts.unpublish(SLUG),
      import: (title) => importAs(store, title),
      update: (title, n) => updateAs(store, title, pick(['edits', 'all', 'nothing'], n)),
      async history(_, n) {
        const version = pick([...(await store.drafts.versions(SLUG)), undefined], n);
        const book = await (version ? store.drafts.version(SLUG, version.number) : store.drafts.published(SLUG));
        if (book) await restore(store, book);
      },
      backup: async () => files.push(await backUp(store)),
      restore: (_, n) => files.length > 0 && store.restore(pick(files, n)),
    };
    async function recoverable() {
      const versions = await store.drafts.versions(SLUG);
      const books = await Promise.all(versions.map(({ number }) => store.drafts.version(SLUG, number)));
      const titles = [...books.map(({ title }) => title), ...Object.values(await titlesNow(store))].filter(Boolean);
      for (const { title, cover } of books) expect(cover).toBe(`${title}.webp`);
      for (const title of titles) expect(await store.drafts.image(SLUG, `${title}.webp`)).toEqual(coverOf(title)[1]);
      return titles;
    }
    // A step replaces at most one version of each kind, so a run this long stays within the bound.
    const run = fc.array(fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(50)), {
      minLength: 8,
      maxLength: MOST_VERSIONS,
    });
    await fc.assert(
      fc.asyncProperty(run, async (taken) => {
        await store.remove(SLUG);
        await importAs(store, 'first');
        files = [];
        let saved = await recoverable();
        for (const [at, [step, n]] of taken.entries()) {
          // Typing over unpublished work is the one thing that is meant to replace it.
          const [{ title, hasChanges }] = await store.drafts.list();
          if (step === 'edit' && hasChanges) saved = saved.toSpliced(saved.lastIndexOf(title), 1);
          await steps[step](`state${at}`, n);
          const now = await recoverable();
          expect(now).toEqual(expect.arrayContaining(saved));
          saved = now;
        }
      }),
      { seed: 23, numRuns: 20 },
    );
  });
});
