import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { countChapters } from '@/lib/book/book';
import { importBook } from '@/lib/import/import-book';
import { NameFinder } from '@/lib/novel/name-finder';

const load = (slug) => importBook(fileURLToPath(new URL(slug, import.meta.url)));
const [austen, cao] = await Promise.all([load('pride-and-prejudice'), load('hongloumeng')]);

describe.each([
  ['Pride and Prejudice', austen, 40, 130],
  ['红楼梦', cao, 80, 220],
])('%s', (_, { bundle: { book }, warnings }, leastCharacters, leastRelations) => {
  const { characters, relations } = book;

  it('imports whole, with no warning, and credits its data', () => {
    expect(warnings).toEqual([]);
    expect(characters.length).toBeGreaterThanOrEqual(leastCharacters);
    expect(relations.length).toBeGreaterThanOrEqual(leastRelations);
    expect(book.credit).toContain('model-labelled');
  });

  it('labels every relation both ways', () => {
    expect(relations.filter(({ label, inverse }) => !label || !inverse)).toEqual([]);
  });

  it('counts everyone’s mentions in every chapter, and none before they are met', () => {
    for (const { id, from = 1, mentions = [] } of characters) {
      expect(mentions, id).toHaveLength(countChapters(book));
      expect(mentions.findIndex(Boolean) + 1, id).toBeGreaterThanOrEqual(from);
    }
  });

  it('uses no name in a passage or a note before the reader has met it', () => {
    const finder = new NameFinder<number>();
    for (const { name, shortName = name, aliases, from = 1 } of characters) {
      for (const known of [{ text: name }, { text: shortName }, ...aliases]) {
        finder.add(known.text, Math.max(from, known.from ?? 1));
      }
    }
    const arrival = (id) => characters.find((one) => one.id === id)!.from ?? 1;
    const passages = [
      ...characters.flatMap(({ id, description }) => description.map((passage) => ({ ...passage, about: [id] }))),
      ...relations.map(({ note = '', from, source, target }) => ({ text: note, from, about: [source, target] })),
    ];
    const early = passages.filter(({ text, from = 1, about }) =>
      finder.find(text).some(({ owners }) => Math.min(...owners) > Math.max(from, ...about.map(arrival))),
    );
    expect(early).toEqual([]);
  });
});

it('has a portrait of everyone in Pride and Prejudice', () => {
  const { book, images } = austen.bundle;
  expect(book.characters.filter(({ portrait = '' }) => !images.has(portrait))).toEqual([]);
});

it('gives 贾宝玉 more neighbours than the rings hold', () => {
  const ends = cao.bundle.book.relations.map(({ source, target }) => [source, target]);
  const circle = new Set(ends.filter((pair) => pair.includes('贾宝玉')).flat());
  expect(circle.size - 1).toBeGreaterThan(36);
});
