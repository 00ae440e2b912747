import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Book } from '@/lib/book/book';
import { snapshotOf } from './snapshot';
import { neighbourhoodOf } from './neighbourhood';

const chapter = fc.integer({ min: 1, max: 6 });
const books: fc.Arbitrary<Book> = fc
  .tuple(
    fc.array(fc.tuple(chapter, chapter), { minLength: 8, maxLength: 8 }),
    fc.array(fc.tuple(fc.nat(7), fc.nat(7), chapter, chapter), { maxLength: 25, size: 'max' }),
  )
  .map(([cast, ties]) => ({
    slug: 'book',
    title: 'Book',
    language: 'en',
    chapters: 12,
    groups: [],
    characters: cast.map(([from, later], index) => {
      const facts = [{ text: `fact ${later}`, from: later }];
      return { id: `c${index}`, name: `C${index}`, from, aliases: facts, description: facts, formerIds: [] };
    }),
    relations: ties
      .filter(([a, b]) => a !== b)
      .map(([a, b, from, span], index) => ({
        source: `c${a}`,
        target: `c${b}`,
        label: `tie ${index}`,
        weight: span,
        from,
        until: from + span - 1,
      })),
  }));

/** The book as it would be if nothing after `upto` had been written. */
function unfinished(book: Book, upto: number): Book {
  const known = <Fact extends { from?: number }>(facts: Fact[]) => facts.filter(({ from }) => from! <= upto);
  const characters = known(book.characters).map((each) => ({
    ...each,
    aliases: known(each.aliases),
    description: known(each.description),
  }));
  const relations = known(book.relations)
    .filter(({ source, target }) => [source, target].every((end) => characters.some(({ id }) => id === end)))
    .map((each) => ({ ...each, until: each.until! < upto ? each.until : undefined }));
  return { ...book, characters, relations };
}

test('what a reader sees does not depend on later chapters', async () => {
  const seen = async (book: Book, upto: number) => {
    const snapshot = snapshotOf(book);
    return Promise.all(snapshot.graph.cast(upto).map((position) => neighbourhoodOf(snapshot, position, upto)));
  };
  await fc.assert(
    fc.asyncProperty(books, chapter, async (book, upto) => {
      expect(await seen(book, upto)).toEqual(await seen(unfinished(book, upto), upto));
    }),
    { seed: 3 },
  );
});
