import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { countChapters } from '@/lib/book/book';
import { neighbourhoodOf } from '@/lib/cast/neighbourhood';
import { snapshotOf } from '@/lib/cast/snapshot';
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
    for (const { name, shortName = name, aliases, changes = [], from = 1 } of characters) {
      const later = changes.flatMap(({ from, name, shortName }) =>
        [name, shortName].flatMap((text) => (text ? [{ text, from }] : [])),
      );
      for (const known of [{ text: name }, { text: shortName }, ...aliases, ...later]) {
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

it.each(
  [
    [austen, 'Gardiner', 25],
    [austen, 'Fitzwilliam', 25],
    [austen, 'Georgiana', 21],
    [austen, 'Mary King', 39],
    [cao, '贾兰', 4],
    [cao, '香菱', 7],
    [cao, '贾环', 20],
    [cao, '龄官', 30],
    [cao, '芳官', 58],
    [cao, '潘又安', 74],
  ].map(([{ bundle }, name, chapter]) => [name, chapter, snapshotOf(bundle.book)]),
)('shows %s from chapter %i, as the novel does', async (name, chapter, snapshot) => {
  const shownAt = async (upto) =>
    JSON.stringify(
      await Promise.all(snapshot.graph.cast(upto).map((one) => neighbourhoodOf(snapshot, one, upto))),
      (key, value) => (key === 'id' || key === 'via' ? undefined : value),
    ).includes(name);
  expect([await shownAt(chapter - 1), await shownAt(chapter)]).toEqual([false, true]);
});

it('no longer calls Wickham Elizabeth’s friend once Darcy has written', async () => {
  const snapshot = snapshotOf(austen.bundle.book);
  const { neighbours } = await neighbourhoodOf(snapshot, snapshot.graph.positionOf('george-wickham'), 35);
  expect(neighbours.find(({ id }) => id === 'elizabeth-bennet').bonds[0].label).toBe('dupe');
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
