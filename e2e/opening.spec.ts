// What a page without `upto` may show, for any book.
import type { APIRequestContext, Page } from '@playwright/test';
import fc from 'fast-check';
import { expect, test } from './support/site';

const CHAPTERS = 20;
const CAST = 6;
const chapter = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: CHAPTERS }));
const some = <Item>(item: fc.Arbitrary<Item>, maxLength: number) => fc.array(item, { maxLength, size: 'max' });
const person = fc.record({
  from: chapter,
  passages: some(chapter, 2),
  aliases: some(chapter, 2),
  changes: some(chapter, 2),
});
const relation = fc.record({
  ends: fc.uniqueArray(fc.nat(CAST - 1), { minLength: 2, maxLength: 2 }),
  from: chapter,
  lasts: fc.option(fc.nat(4), { nil: undefined, freq: 2 }),
  kind: fc.constantFrom('family', 'love', 'other'),
  grows: chapter,
});

/** Every text says the chapter from which it may be shown, as in `Q12x7`. */
const books = fc
  .tuple(
    fc.constantFrom(undefined, 3, 6),
    fc.array(person, { minLength: CAST, maxLength: CAST }),
    fc.array(relation, { minLength: 10, maxLength: 16 }),
  )
  .map(([opening, cast, relations]) => {
    let serial = 0;
    const mark = (...dates: number[]) => `Q${Math.max(...dates)}x${serial++}z`;
    const groups: { id: string; name: string }[] = [];
    const group = (...dates: number[]) => (
      groups.push({ id: `g${groups.length}`, name: mark(...dates) }),
      groups.at(-1)!.id
    );
    return {
      slug: 'random',
      title: 'Random',
      opening,
      chapters: Array.from({ length: CHAPTERS }, (_, index) => mark(index + 1)),
      groups,
      characters: cast.map(({ from: met, passages, aliases, changes }, index) => ({
        id: `c${index}`,
        from: met,
        name: mark(met),
        group: group(met),
        description: passages.map((from) => ({ from, text: mark(from, met) })),
        aliases: aliases.map((from) => ({ from, text: mark(from, met) })),
        changes: [...new Set(changes)]
          .filter((from) => from > met)
          .map((from) => ({ from, name: mark(from), group: group(from) })),
      })),
      relations: relations.map(({ ends, from, lasts, kind, grows }) => {
        const known = () => mark(from, ...ends.map((end) => cast[end]!.from));
        const until = lasts === undefined ? undefined : Math.min(CHAPTERS, from + lasts);
        const [source, target] = ends.map((end) => `c${end}`);
        return {
          source,
          target,
          from,
          until,
          kind,
          label: known(),
          note: known(),
          weights: [{ from: grows, weight: 9 }],
        };
      }),
    };
  });
type Book = typeof books extends fc.Arbitrary<infer Value> ? Value : never;

/** The book as it would be if nothing after this chapter had been written. */
function unfinished(book: Book, upto: number) {
  const known = <Fact extends { from: number }>(facts: Fact[]) => facts.filter(({ from }) => from <= upto);
  const characters = known(book.characters).map((each) => ({
    ...each,
    description: known(each.description),
    aliases: known(each.aliases),
    changes: known(each.changes),
  }));
  const relations = known(book.relations)
    .filter(({ source, target }) => [source, target].every((end) => characters.some(({ id }) => id === end)))
    .map((each) => ({ ...each, until: each.until! < upto ? each.until : undefined, weights: known(each.weights) }));
  return { ...book, characters, relations };
}

const marksIn = (text: string) => text.match(/Q\d+x\d+z/g) ?? [];
const after = (upto: number, text: string) => marksIn(text).filter((mark) => parseInt(mark.slice(1)) > upto);

/** A page's markup, head and structured data included, apart from its fold and from React's copy of the page. */
async function split(page: Page, request: APIRequestContext, url: string) {
  return page.evaluate(
    (html) => {
      const { documentElement: root } = new DOMParser().parseFromString(html, 'text/html');
      const folds = [...root.querySelectorAll('details[data-nosnippet]:not([open])')];
      for (const each of [...folds, ...root.querySelectorAll('script:not([type="application/ld+json"])')])
        each.remove();
      return { outside: root.outerHTML, folds: folds.map(({ innerHTML }) => innerHTML) };
    },
    await (await request.get(url)).text(),
  );
}

test('for random books, no later fact lies outside the fold of a page without upto, and none is missing from it', async ({
  page,
  request,
  site,
}) => {
  test.slow();
  const check = async (book: Book) => {
    const opening = book.opening ?? CHAPTERS / 10;
    const shownFor = (...cast: Book['characters']) => Math.max(opening, ...cast.map(({ from }) => from));
    const pages = new Map<string, number>([
      ...['', '/characters', '/path'].map((path) => [`/books/random${path}`, opening] as const),
      ...book.characters.flatMap((one, index) => {
        const other = book.characters[(index + 1) % CAST]!;
        return [
          [`/books/random/characters/${one.id}`, shownFor(one)],
          [`/books/random/path?from=${one.id}&to=${other.id}`, shownFor(one, other)],
        ] as const;
      }),
    ]);

    site.importBook(book);
    const seen = new Map<string, Awaited<ReturnType<typeof split>>>();
    for (const [url, shown] of pages) {
      const { outside, folds } = seen.set(url, await split(page, request, url)).get(url)!;
      expect(after(shown, outside), url).toEqual([]);
      // Whether a character or a pair has a fold must not depend on what is in it.
      if (/c\d$/.test(url) && shown < CHAPTERS) expect(folds, url).toHaveLength(1);
      else expect(folds.length, url).toBeLessThanOrEqual(1);
    }
    for (const character of book.characters) {
      const { id, name, aliases, changes } = character;
      const url = `/books/random/characters/${id}`;
      const { outside, folds } = seen.get(url)!;
      const shown = shownFor(character);
      const own = book.relations.filter(({ source, target }) => source === id || target === id);
      const groups = book.groups.filter((group) =>
        changes.some((each) => each.group === group.id && each.from >= shown),
      );
      expect(marksIn(outside + folds), url).toEqual(
        expect.arrayContaining(marksIn(JSON.stringify([character, own, groups]))),
      );
      expect(JSON.stringify(seen.get('/books/random/characters'))).toContain(url);

      expect(after(shown, await (await request.get(`/api${url}?upto=opening`)).text())).toEqual([]);
      for (const text of [name, ...aliases.map(({ text }) => text), ...changes.map(({ name }) => name)]) {
        const { results } = await (await request.get(`/api/books/random/search?q=${text}&upto=opening`)).json();
        const found = results.find((result: { id: string }) => result.id === id);
        if (text === name) expect(found).toBeDefined();
        expect(after(shown, JSON.stringify(found ?? ''))).toEqual([]);
      }
    }

    // Counts, ranks, line styles and cards have no marks. They must not differ from those of a book that stops there.
    const card = async () => (await request.get('/cards/random')).body();
    const before = await card();
    site.importBook(unfinished(book, opening));
    expect((await card()).equals(before), 'the card').toBe(true);
    for (const [url, shown] of pages)
      if (shown === opening) expect((await split(page, request, url)).outside, url).toBe(seen.get(url)!.outside);
  };
  await fc.assert(fc.asyncProperty(books, check), { seed: 13, numRuns: 5, endOnFailure: true });
  site.dramatis('remove', 'random');
});

test('a crawler reaches later characters beyond the first page of a list, and only through the fold', async ({
  page,
  request,
  site,
}) => {
  const crew = Array.from({ length: 230 }, (_, index) => ({ id: `sailor-${index}`, name: 'Sailor', from: 9 }));
  site.importBook({
    title: 'Crew',
    chapters: 10,
    characters: [{ name: 'Hub' }, ...crew],
    relations: crew.map(({ id }) => ({ source: 'hub', target: id })),
  });
  for (const list of ['/books/crew/characters', '/books/crew/characters/hub']) {
    const [first, second] = [await split(page, request, list), await split(page, request, `${list}?page=2`)];
    expect(first.outside).not.toMatch(/sailor|page=2/i);
    expect(first.folds[0]).toContain(`${list}?page=2`);
    expect(new Set(`${first.folds}${second.folds}`.match(/sailor-\d+/g)).size).toBe(230);
  }
  expect((await split(page, request, '/books/crew/characters/sailor-1')).outside).toContain('<title>Sailor (2) · Crew');
  site.dramatis('remove', 'crew');
});

test('a book that opens at its last chapter hides nothing, and one pair’s 20,000 relations stay a small page', async ({
  request,
  site,
}) => {
  site.importBook({
    title: 'Log',
    chapters: 10,
    opening: 10,
    characters: [{ name: 'Ada' }, { name: 'Tom', from: 10 }],
    relations: Array.from({ length: 20_000 }, (_, index) => ({
      source: 'ada',
      target: 'tom',
      note: `Meeting ${index}`,
    })),
  });
  for (const path of ['characters/ada', 'path?from=ada&to=tom']) {
    const html = await (await request.get(`/books/log/${path}`)).text();
    expect(html).toContain('19,980 more');
    expect(html).not.toMatch(/How far have you read|Spoilers/);
    expect(html.length).toBeLessThan(150_000);
  }
  site.dramatis('remove', 'log');
});
