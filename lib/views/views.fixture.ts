import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Book, Character, Dated, Relation } from '@/lib/book/book';
import { parseBook } from '@/lib/book/parse-book';
import { snapshotOf, type BookSnapshot } from '@/lib/cast/snapshot';

export function sample(slug: string): BookSnapshot {
  const { book } = parseBook(JSON.parse(readFileSync(`books/${slug}/book.json`, 'utf8')));
  if (!book) throw new Error(`${slug} does not parse.`);
  return snapshotOf(book);
}

export const CHAPTERS = 6;
const chapter = fc.integer({ min: 1, max: CHAPTERS });
const maybe = <Value>(value: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> =>
  fc.option(value, { nil: undefined, freq: 2 });
const group = fc.constantFrom('north', 'south', 'west');
const name = fc.constantFrom('Jo', 'Ada Quill', '贾宝玉', 'Captain Bartholomew Featherstonehaugh-Cholmondeley');
const label = fc.constantFrom('father', 'mother', 'son', 'wife', '妾', 'elder brother', 'stepmother', '养子', 'rival');

/** Families as bad data has them: with cycles, three parents, and marriages across generations. */
export const anyBook: fc.Arbitrary<Book> = fc
  .record({
    people: fc.array(
      fc.record({
        name,
        from: maybe(chapter),
        group: maybe(group),
        change: maybe(fc.record({ from: chapter, name, group })),
      }),
      { minLength: 1, maxLength: 70, size: 'max' },
    ),
    ties: fc.array(
      fc.record({
        ends: fc.tuple(fc.nat(), fc.nat()),
        label,
        from: maybe(chapter),
        lasts: maybe(fc.nat(3)),
        heavier: chapter,
      }),
      { maxLength: 130, size: 'max' },
    ),
  })
  .map(({ people, ties }) => ({
    slug: 'any',
    title: 'Any',
    language: 'en',
    chapters: CHAPTERS,
    groups: ['north', 'south', 'west'].map((id) => ({ id, name: `The people of the ${id}` })),
    characters: people.map(({ change, ...person }, index): Character => {
      // A monogram is chosen once, among the first names of the whole cast.
      const changes = change && [{ from: change.from, group: change.group, shortName: change.name }];
      return { ...person, id: `p${index}`, monogram: 'P', aliases: [], description: [], formerIds: [], changes };
    }),
    relations: ties
      .map(({ ends, lasts, heavier, ...tie }): Relation => {
        const [source = '', target = ''] = ends.map((end) => `p${end % people.length}`);
        const until = lasts === undefined ? undefined : Math.min(CHAPTERS, (tie.from ?? 1) + lasts);
        return {
          ...tie,
          source,
          target,
          until,
          kind: tie.label === 'rival' ? 'rival' : 'family',
          weights: [{ from: heavier, weight: 7 }],
        };
      })
      .filter(({ source, target }) => source !== target),
  }));

/** The book as if its author had stopped after this chapter. */
export function cutAt(book: Book, last: number): Book {
  const isWritten = ({ from = 0 }: Dated): boolean => from <= last;
  const characters = book.characters.filter(isWritten);
  const ids = new Set(characters.map(({ id }) => id));
  return {
    ...book,
    chapters: last,
    characters: characters.map((character) => ({ ...character, changes: character.changes?.filter(isWritten) })),
    relations: book.relations
      .filter((relation) => isWritten(relation) && ids.has(relation.source) && ids.has(relation.target))
      .map(({ until = last, weights, ...rest }) => ({
        ...rest,
        weights: weights?.filter(isWritten),
        ...(until < last && { until }),
      })),
  };
}
