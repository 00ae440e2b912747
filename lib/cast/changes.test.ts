import { expect, it } from 'vitest';
import { countChapters } from '@/lib/book/book';
import { parseBook } from '@/lib/book/parse-book';
import { castListOf } from './cast-list';
import { chainBetween } from './chain';
import { CastGraph } from './graph';
import { neighbourhoodOf } from './neighbourhood';
import { openingFor } from './opening';
import { snapshotOf, toCastMembers, toCharacter } from './snapshot';
import { parseUpto } from './visibility';

const file = {
  title: 'The Road',
  groups: [{ name: 'Wanderers' }, { name: 'The Court' }],
  characters: [
    {
      id: 'ranger',
      name: 'Strider',
      group: 'Wanderers',
      portrait: 'hooded',
      description: [{ text: 'A tall man', quote: true }],
      changes: [
        { from: 31, portrait: 'crowned' },
        { from: 12, name: 'Aldous', group: 'The Court' },
      ],
    },
    { id: 'ada', name: 'Ada' },
    { id: 'ben', name: 'Ben', from: 9 },
  ],
  relations: [
    { source: 'ada', target: 'ranger', label: 'guide', weight: 2 },
    { source: 'ben', target: 'ranger', label: 'son', kind: 'family', weights: [{ from: 20, weight: 5 }] },
    { source: 'ben', target: 'ada', label: 'son', kind: 'family', until: 25 },
  ],
};
const book = parseBook(file).book!;
const snapshot = snapshotOf(book);

it('shows a name, a group, a monogram and a portrait from their chapter on', async () => {
  const at = async (upto) => (await neighbourhoodOf(snapshot, 0, upto))!.character;
  const first = { name: 'Strider', monogram: 'S', group: 'Wanderers', portrait: '/images/hooded', aliases: [] };
  const later = { ...first, name: 'Aldous', monogram: 'A', group: 'The Court', aliases: ['Strider'] };
  expect(await at(11)).toMatchObject(first);
  expect(await at(12)).toMatchObject(later);
  expect(await at(undefined)).toMatchObject({ ...later, portrait: '/images/crowned', quotes: [0] });
  const [before, after] = [await castListOf(snapshot, 1, 11), await castListOf(snapshot, 1, 12)];
  expect([before[0].group!.name, after[0].group!.name]).toEqual(['Wanderers', 'The Court']);
  expect(after[0].entries).toMatchObject([{ name: 'Aldous', summary: '“A tall man”' }]);
  expect(toCastMembers(book.characters).map(toCharacter)).toEqual(book.characters);
});

it('tells a namesake from those who came before, and never from those to come', async () => {
  const johns = [
    { from: 5 },
    { from: 2 },
    { from: 7, group: 'The Court' },
    { name: 'Jack', changes: [{ from: 9, name: 'John' }] },
  ];
  const named = snapshotOf(
    parseBook({ ...file, relations: [], characters: johns.map((john, id) => ({ id, name: 'John', ...john })) }).book!,
  );
  const qualifiersAt = (upto) =>
    Promise.all(johns.map(async (_, john) => (await neighbourhoodOf(named, john, upto))!.character.qualifier));
  expect(await qualifiersAt(8)).toEqual(['2', undefined, 'The Court', undefined]);
  expect(await qualifiersAt(9)).toEqual(['2', undefined, 'The Court', '4']);
});

it('ranks by the weight at the chapter', () => {
  expect([19, 20].map((upto) => snapshot.graph.ties(0, upto).map(({ other }) => other))).toEqual([
    [1, 2],
    [2, 1],
  ]);
});

it('checks the chapters and groups of changes, weights and the opening', () => {
  expect(countChapters(book)).toBe(31);
  const { faults } = parseBook({ ...file, chapters: 19, opening: 20, groups: [{ name: 'Wanderers' }] });
  expect(faults.map(({ place }) => place)).toEqual([
    'opening',
    'characters[0].changes[0].from',
    'characters[0].changes[1].group',
    'relations[1].weights[0].from',
    'relations[2].until',
  ]);
});

it('opens at a tenth of the book, at its own choice, or where a character is met', () => {
  expect([openingFor(snapshot), openingFor(snapshot, 1, 2)]).toEqual([4, 9]);
  const stating = (opening) => openingFor(snapshotOf({ ...book, opening }));
  expect([stating(2), stating(31)]).toEqual([2, undefined]);
});

it('follows one kind alone, also in a skeleton that an earlier version stored', async () => {
  const { source, target, from, weight, isLabelled } = snapshot.graph.skeleton.relations;
  const relations = { source, target, from, weight, isLabelled };
  const released = { ...snapshot, graph: new CastGraph({ ...snapshot.graph.skeleton, relations }) };
  for (const each of [snapshot, released]) {
    expect((await chainBetween(each, 0, 1, 9, 'family'))!.map(({ id }) => id)).toEqual(['ranger', 'ben', 'ada']);
    expect(await neighbourhoodOf(each, 0, 9, 'family')).toMatchObject({ neighbours: [{ id: 'ben' }], total: 1 });
  }
});

it('fetches and shows a few of one pair’s 20,000 relations, the present one first', async () => {
  const past = { source: 'ada', target: 'ranger', label: 'guest', weight: 3, until: 2 };
  const crowded = snapshotOf({ ...book, relations: [...Array(19_999).fill(past), book.relations[0]] });
  let fetched = 0;
  const relations = (positions) => ((fetched += positions.length), crowded.relations(positions));
  const [{ bonds, moreBonds }] = (await neighbourhoodOf({ ...crowded, relations }, 0, 5))!.neighbours;
  expect([fetched, bonds.length, moreBonds, bonds[0].label]).toEqual([20, 20, 19_980, 'guide']);
});

it('takes any number past the end for the last chapter', () => {
  expect(['100000', '9'.repeat(400), '-1', '3x'].map((upto) => parseUpto([upto], 61))).toEqual([61, 61, 0, 0]);
});
