import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { describe, expect, test, vi } from 'vitest';
import { MOST_VERSIONS } from '@/lib/edit/version';
import { parseBook } from '@/lib/book/parse-book';
import { query } from '@/scripts/postgres.mjs';
import { connect } from './connect';
import { MIGRATIONS } from './migrate';
import { readSnapshot } from './snapshots';
import { Store } from './store';
import { ENGINES, execSqlite, folder, newFile, open, postgres } from './test-databases.mjs';

const FOREIGN_MIGRATIONS = `create table kysely_migration (name varchar(255) primary key, "timestamp" varchar(255));
  insert into kysely_migration values ('001-shop', '2020-01-01')`;

const bundleOf = (name, details = {}) => ({
  book: parseBook({ title: 'Écueil', characters: [{ id: 'a', name }], ...details }).book!,
  images: new Map([['a.webp', new Uint8Array([0, 1, 255])]]),
});
const nameIn = (store) => store.read('écueil', async (snapshot) => (await snapshot.characters([0]))[0].name);
const titles = async (store, ...query) => (await store.list(...query)).books.map(({ title }) => title);

/** A save that stops in mid-transaction, after the old book is deleted and the new one's rows are written. */
function interrupted(name, details = {}) {
  const images = {
    [Symbol.iterator]() {
      throw new Error('interrupted');
    },
  };
  return { ...bundleOf(name, details), images };
}

describe.each(ENGINES)('$name', ({ create, exec }) => {
  test('a book comes back as saved, keeps its date if unchanged, and takes its images when removed', async () => {
    const store = await open(await create());
    await store.save(bundleOf('Ada'));
    const [listed, dated] = [await store.list('ecu'), await store.bookCounts()];
    expect(listed.total).toBe(1);
    expect(await titles(store, 'ecu')).toEqual(['Écueil']);
    expect(await store.load('écueil')).toEqual(bundleOf('Ada'));
    expect(await store.image('a.webp')).toEqual(new Uint8Array([0, 1, 255]));
    await store.save(bundleOf('Ada'));
    expect(await store.list()).toEqual(listed);
    expect(await store.bookCounts()).toEqual(dated);
    expect([await store.remove('écueil'), await store.remove('écueil')]).toEqual([true, false]);
    expect([await store.image('a.webp'), await store.revision('écueil')]).toEqual([undefined, undefined]);
  });

  test('a cast larger than one query comes back in order', async () => {
    const store = await open(await create());
    const characters = Array.from({ length: 5100 }, (_, index) => ({ id: `c${index}`, name: `Sailor ${index}` }));
    const bundle = bundleOf('', { characters });
    await store.save(bundle);
    expect(await store.load('écueil')).toEqual(bundle);
  });

  test('books are listed in one order, and a query is only ever text', async () => {
    const store = await open(await create());
    const sorted = ['100% Wool!', 'A Z', 'a_b', 'Ab', 'C:\\', 'Zed', '红楼梦'];
    for (const [index, title] of sorted.toReversed().entries())
      await store.save(bundleOf('Ada', { title, slug: `b${index}` }));
    expect(await titles(store)).toEqual(sorted);
    expect(await titles(store, '', 2, 2)).toEqual(['a_b', 'Ab']);
    const found = await Promise.all(['%', '_', '!', '\\', '楼', ' z  a', '\0', "'"].map((q) => titles(store, q)));
    expect(found).toEqual([['100% Wool!'], ['a_b'], ['100% Wool!'], ['C:\\'], ['红楼梦'], ['A Z'], [], []]);
    expect([await store.read('\0', (snapshot) => snapshot), await store.image('\0')]).toEqual([undefined, undefined]);
  });

  test('the counts and the ids agree with the books, however many are asked for', async () => {
    const store = await open(await create());
    expect(await store.bookCounts()).toEqual([]);
    const characters = [{ name: '贾宝玉' }, { name: 'Ada, "the Gull"' }];
    await store.save(bundleOf('', { title: 'Red, "Chamber" 红', characters }));
    await store.save(bundleOf('Ada'));
    const updatedAt = expect.stringMatching(/^[\d-]+T[\d:.]+Z$/);
    expect((await store.bookCounts()).toSorted((a, b) => a.characters - b.characters)).toEqual([
      { slug: 'écueil', characters: 1, chapters: 0, updatedAt },
      { slug: 'red-chamber-红', characters: 2, chapters: 0, updatedAt },
    ]);
    const absent = Array.from({ length: 300 }, (_, index) => `gone-${index}`);
    expect(Object.fromEntries(await store.characterIds(['écueil', ...absent, 'red-chamber-红']))).toEqual({
      écueil: ['a'],
      'red-chamber-红': ['贾宝玉', 'ada-the-gull'],
    });
  });

  test('the longest title and author fit', async () => {
    const store = await open(await create());
    const han = (from) =>
      Array.from({ length: 500 }, (_, at) => String.fromCodePoint(0x4e00 + from + at * 37)).join('');
    await store.save(bundleOf('Ada', { title: han(0), author: han(1) }));
    expect(await titles(store, han(1).slice(-3))).toEqual([han(0)]);
  });

  test('a reader keeps the old book while the new is imported', async () => {
    const url = await create();
    const [writer, reader] = [await open(url), await open(url)];
    await writer.save(bundleOf('Old'));
    const [during] = await reader.read('écueil', async (snapshot) => {
      await writer.save(bundleOf('New'));
      return snapshot!.characters([0]);
    });
    expect([during!.name, await nameIn(reader)]).toEqual(['Old', 'New']);
  });

  test('a snapshot is of one version, though another is committed after each of its queries', async () => {
    const url = await create();
    const [writer, engine] = [await open(url), await connect(url)];
    const version = (n) => {
      const characters = [`Ada ${n}`, `Tom ${n}`].map((name) => ({ name }));
      const relations = [{ source: `Ada ${n}`, target: `Tom ${n}`, label: `rival ${n}` }];
      // The address keeps the other engine's run from having cached this outline.
      return bundleOf('', { author: `Writer ${n}`, credit: url, characters, relations });
    };
    let saved = 0;
    await writer.save(version(saved));
    const interloper = {
      transformQuery: ({ node }) => node,
      transformResult: ({ result }) => writer.save(version(++saved)).then(() => result),
    };
    const seen = await engine
      .read(async (db) => {
        const snapshot = (await readSnapshot(db.withPlugin(interloper), 'écueil'))!;
        return [
          snapshot.details.author,
          snapshot.graph.idOf(0),
          (await snapshot.characters([1]))[0]!.name,
          (await snapshot.relations([0]))[0]!.label,
          (await snapshot.searchIndex()).search('tom 0', undefined, 1).length,
        ];
      })
      .finally(engine.close);
    expect(seen).toEqual(['Writer 0', 'ada-0', 'Tom 0', 'rival 0', 1]);
    expect(saved).toBeGreaterThanOrEqual(5);
  });

  test('a write that fails leaves the old book, and its readers undisturbed', async () => {
    const store = await open(await create());
    await store.save(bundleOf('Old'));
    const failing = expect(store.save(interrupted('New'))).rejects.toThrow(/Cannot save écueil in .*: interrupted/);
    expect(new Set(await Promise.all(Array.from({ length: 50 }, () => nameIn(store))))).toEqual(new Set(['Old']));
    await failing;
    expect(await store.load('écueil')).toEqual(bundleOf('Old'));
  });

  test('writers of one book take turns', async () => {
    const url = await create();
    const names = ['Ada', 'Ben', 'Cy', 'Di'];
    const stores = await Promise.all(names.map(() => open(url)));
    await Promise.all(stores.map((store, index) => store.save(bundleOf(names[index]))));
    expect(names.map((name) => bundleOf(name))).toContainEqual(await stores[0]!.load('écueil'));
  });

  test('instances that start together fill a new database once, and each finds it full', async () => {
    const url = await create();
    let fillings = 0;
    async function* firstBooks() {
      fillings++;
      yield bundleOf('Ada');
    }
    const seen = await Promise.all([1, 2, 3, 4].map(() => open(url, firstBooks).then(nameIn)));
    expect([fillings, seen]).toEqual([1, ['Ada', 'Ada', 'Ada', 'Ada']]);
  });

  test('a first start that is cut short starts over, and an emptied library stays empty', async () => {
    const url = await create();
    const filling = (second) =>
      async function* () {
        yield* [bundleOf('Ada', { title: 'First' }), second];
      };
    await expect(open(url, filling(interrupted('Ben')))).rejects.toThrow('interrupted');
    const store = await open(url, filling(bundleOf('Ben')));
    expect([await store.remove('first'), await store.remove('écueil')]).toEqual([true, true]);
    expect(await titles(await open(url, filling(bundleOf('Ben'))))).toEqual([]);
  });

  test('a look at a database that holds no library creates none', async () => {
    const url = await create();
    expect([await Store.openIfPresent(url), await Store.openIfPresent(url)]).toEqual([undefined, undefined]);
    expect(existsSync(url)).toBe(false);
  });

  test('a database from a newer version is refused and left untouched', async () => {
    const url = await create();
    await (await open(url)).save(bundleOf('Ada'));
    await exec(url, "insert into kysely_migration values ('999-from-the-future', '2100-01-01')");
    const bytes = () =>
      existsSync(url) && Buffer.concat([readFileSync(url), readFileSync(`${url}-wal`)]).toString('hex');
    const before = bytes();
    await expect(open(url)).rejects.toThrow('a newer version of Dramatis wrote it');
    expect(bytes()).toBe(before);
    await exec(url, "delete from kysely_migration where name = '999-from-the-future'");
    expect(await (await open(url)).load('écueil')).toEqual(bundleOf('Ada'));
  });

  test('the migrations of another program are not taken for those of a newer version', async () => {
    const url = await create();
    await exec(url, FOREIGN_MIGRATIONS);
    await expect(open(url)).rejects.toThrow('another program uses its kysely_migration table, which lists "001-shop"');
  });

  test.each(ENGINES)('a backup restores into $name, over the same slugs and beside the others', async (other) => {
    const [source, target, file] = [await open(await create()), await open(await other.create()), newFile()];
    await source.save(bundleOf('Ada'));
    await target.save(bundleOf('Ben'));
    await target.save(bundleOf('Cy', { title: 'Other' }));
    expect([await source.backUp(file), await target.restore(file)]).toMatchObject([{ books: 1 }, { books: 1 }]);
    expect(readdirSync(path.dirname(file))).toEqual(['library.db']);
    expect(await target.load('écueil')).toEqual(bundleOf('Ada'));
    expect(await target.list('ecueil')).toEqual(await source.list());
    expect(await target.bookCounts()).toEqual(expect.arrayContaining(await source.bookCounts()));
    expect(await titles(target)).toEqual(['Écueil', 'Other']);
  });

  test('a backup that is cut short, newer or no backup changes nothing', async () => {
    const [store, file] = [await open(await create()), newFile()];
    await store.save(bundleOf('Old'));
    await store.backUp(file);
    await store.save(bundleOf('New'));
    const whole = readFileSync(file);
    execSqlite(file, "insert into kysely_migration values ('999-from-the-future', '2100-01-01')");
    for (const [bytes, cause] of [
      [readFileSync(file), 'a newer version'],
      [whole.subarray(0, whole.length - 5000), 'malformed'],
      ['{ "title": "A book file" }', 'not a database'],
      ['', 'holds no library'],
    ]) {
      const bad = newFile();
      writeFileSync(bad, bytes);
      await expect(store.restore(bad)).rejects.toThrow(new RegExp(`Cannot restore ${bad} .*${cause}`));
    }
    expect(await nameIn(store)).toBe('New');
  });

  // Each fixture is a dump of what that version's own command wrote.
  test.each(MIGRATIONS.map(([name]) => name))('a library written at %s opens whole', async (name) => {
    const file = newFile();
    execSqlite(file, readFileSync(new URL(`fixtures/${name}.sql`, import.meta.url), 'utf8'));
    const unmigrated = (await Store.openIfPresent(file))!;
    const seen = await unmigrated.load('the-harbour').finally(() => unmigrated.close());
    const restored = await open(await create());
    await restored.restore(file);
    for (const store of [restored, await open(file)]) {
      const { book, images } = (await store.load('the-harbour'))!;
      expect({ book, images }).toEqual(seen);
      expect(book).toMatchObject({
        chapters: ['Ebb', 'Slack', 'Flood'],
        characters: [
          { name: 'Ada Quill', formerIds: ['adeline'] },
          { name: 'Tom Quill', from: 2 },
        ],
        relations: [{ source: 'tom', target: 'ada', label: 'father' }],
      });
      expect([...images.keys()].sort()).toEqual([book.cover, book.characters[0]!.portrait].sort());
      expect(Buffer.from((await store.image(book.cover!))!).toString('latin1', 8, 12)).toBe('WEBP');
      expect(await titles(store, 'writer')).toEqual(['The Harbour']);
      const hits = await store.read(book.slug, async (snapshot) =>
        (await snapshot!.searchIndex()).search('gull', 3, 1),
      );
      expect(hits).toEqual([{ character: 0, alias: 'The Gull' }]);
      // Since the editor came, a fixture also has a draft that differs, and one earlier version.
      const isEdited = name >= '003';
      const draft = await store.drafts.bundle(book.slug);
      expect([draft.book.characters[1].shortName, draft.images]).toEqual([isEdited ? 'Old Tom' : undefined, images]);
      expect((await store.drafts.version(book.slug, 1))?.title).toBe(isEdited ? 'The Harbour' : undefined);
    }
  });
});

describe.each(ENGINES)('the editor on $name', ({ create }) => {
  const NOWHERE = { epoch: '', version: 0 };
  const pictured = (name) => bundleOf(name, { cover: 'a.webp' });
  async function rename(store, name) {
    const whole = await store.drafts.exchange('écueil', NOWHERE, [], 'Ann');
    const row = whole.rows.find(({ part }) => part === 'characters');
    return store.drafts.exchange('écueil', whole, [{ ...row, record: { ...row.record, name } }], 'Ann');
  }
  const history = async ({ drafts }) =>
    Promise.all(
      (await drafts.versions('écueil')).map(
        async ({ kind, number }) => `${kind} ${(await drafts.version('écueil', number)).characters[0].name}`,
      ),
    );

  test('a draft is hidden until published, a stale save or publication is refused, and the history is bounded', async () => {
    const store = await open(await create());
    await store.save(pictured('Old'));
    await store.drafts.addImages('écueil', [['b.webp', new Uint8Array([7])]]);
    const first = await rename(store, 'First');
    const second = await rename(store, 'Second');
    expect(await store.drafts.exchange('écueil', first, [{ part: 'characters', key: 'a' }], 'Bo')).toMatchObject({
      isSaved: false,
      hasChanges: true,
      rows: [{ record: { name: 'Second' } }],
    });
    expect([await store.drafts.publish('écueil', first, 'Ann'), await nameIn(store)]).toEqual([false, 'Old']);
    expect([await store.drafts.publish('écueil', second, 'Ann'), await nameIn(store)]).toEqual([true, 'Second']);
    expect([await store.image('b.webp'), await store.drafts.image('écueil', 'b.webp')]).toEqual([
      undefined,
      new Uint8Array([7]),
    ]);
    expect(await history(store)).toEqual(['published Old']);
    for (let n = 0; n <= MOST_VERSIONS; n++)
      await store.drafts.publish('écueil', await rename(store, `No. ${n}`), 'Ann');
    await store.drafts.unpublish('écueil');
    const kept = await history(store);
    expect([kept.length, kept[0]]).toEqual([MOST_VERSIONS, `published No. ${MOST_VERSIONS}`]);
    expect([await store.revision('écueil'), await store.image('a.webp'), await titles(store)]).toEqual([
      undefined,
      undefined,
      [],
    ]);
    expect(await store.drafts.list()).toMatchObject([{ slug: 'écueil', isPublished: false }]);
    expect([await store.drafts.move('écueil', 'reef'), (await store.drafts.bundle('reef')).images.size]).toEqual([
      true,
      1,
    ]);
    expect([await store.remove('reef'), await store.drafts.list(), await store.drafts.versions('reef')]).toEqual([
      true,
      [],
      [],
    ]);
  });

  test('an import keeps what it replaces of an edited book, and a backup carries it all', async () => {
    const [store, other, file] = [await open(await create()), await open(await create()), newFile()];
    expect(await store.save(pictured('Old'))).toEqual({ isOldKept: false });
    const cursor = await rename(store, 'Unpublished');
    expect(await store.save({ ...bundleOf('New'), images: new Map() })).toEqual({ isOldKept: true });
    expect(await store.drafts.exchange('écueil', cursor, [], 'Ann')).toMatchObject({
      isWhole: true,
      hasChanges: false,
    });
    await rename(store, 'Newer');
    await store.drafts.create('unseen', { title: 'Unseen', language: 'en', groups: [] });
    expect([await store.backUp(file), await other.restore(file)]).toMatchObject([{ books: 2 }, { books: 2 }]);
    expect(await history(other)).toEqual(['draft Unpublished', 'published Old']);
    expect(await other.drafts.list()).toEqual(await store.drafts.list());
    expect([(await other.drafts.bundle('écueil')).book.characters[0].name, await nameIn(other)]).toEqual([
      'Newer',
      'New',
    ]);
    expect(await other.drafts.image('écueil', 'a.webp')).toEqual(new Uint8Array([0, 1, 255]));
  });
});

test('a write that fails gives its disk space back while the site runs', async () => {
  const file = newFile();
  await (await open(file)).save(bundleOf('Old'));
  // More than SQLite holds in memory.
  const characters = Array.from({ length: 3000 }, (_, index) => ({ name: `${index}`, description: 'x'.repeat(2000) }));
  await expect((await open(file)).save(interrupted('', { characters }))).rejects.toThrow('interrupted');
  expect(statSync(`${file}-wal`).size).toBe(0);
});

test('a restore that cannot make its copy blames the temporary folder', async () => {
  const [store, file] = [await open(newFile()), newFile()];
  await store.save(bundleOf('Ada'));
  await store.backUp(file);
  // A path that the system takes and SQLite does not, as a stand-in for a full folder.
  const unusable = path.join(folder, ...Array(3).fill('x'.repeat(200)));
  vi.stubEnv('TMPDIR', unusable);
  await expect(store.restore(file).finally(vi.unstubAllEnvs)).rejects.toThrow(`no copy can be made in ${unusable}`);
});

test('a backup outlasts a pause of its own process, while PostgreSQL has answered', async () => {
  const store = await open(await postgres.createDatabase());
  await store.save(bundleOf('Ada'));
  const send = pg.Client.prototype.query;
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (this: pg.Client, ...args) {
    const answer = send.apply(this, args);
    if (`${args[0]}`.includes('from "relations"')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10_100);
    return answer;
  });
  expect(await store.backUp(newFile()).finally(() => spy.mockRestore())).toMatchObject({ books: 1 });
});

test('a connection lost in a transaction is reported by its cause', async () => {
  const url = await postgres.createDatabase();
  const store = await open(url);
  await query(
    url,
    `create function die() returns trigger language plpgsql as 'begin perform pg_terminate_backend(pg_backend_pid()); end';
     create trigger die before insert on books execute function die()`,
  );
  await expect(store.save(bundleOf('Ada'))).rejects.toThrow('terminating connection');
});

test('a schema of its own keeps the library apart from another program on PostgreSQL', async () => {
  const url = await postgres.createDatabase();
  await query(url, `${FOREIGN_MIGRATIONS}; create table books (isbn text); create schema casts`);
  const store = await open(`${url}?options=--search_path%3Dcasts`);
  await store.save(bundleOf('Ada'));
  expect(await nameIn(store)).toBe('Ada');
  expect(await query(url, 'select name from kysely_migration')).toEqual([{ name: '001-shop' }]);
});

test('a folder is not a database', async () => {
  await expect(open(folder)).rejects.toThrow(`Cannot open the database ${folder}: it is a folder`);
});

test('a database that cannot be opened is named without its credentials', async () => {
  const url = new URL(await postgres.createDatabase());
  url.password = 'not-the-secret';
  await expect(open(`${url}?password=not-the-secret`)).rejects.toThrow(
    `Cannot open the database postgres://${url.host}${url.pathname}: password authentication failed`,
  );
});
