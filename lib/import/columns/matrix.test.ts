import { expect, it } from 'vitest';
import { importFiles } from '../import.fixture';

const tiesIn = async (text) =>
  (await importFiles(text)).book.relations.map(({ source, target, weight, label }) =>
    [source, target, weight ?? label].join(' '),
  );

it.each([
  ['one way', ',Tom,Ada,Ben\nTom,0,2,0\nAda,0,0,5\nBen,0,0,0'],
  ['symmetric', ',Tom,Ada,Ben\nTom,0,2,0\nAda,2,0,5\nBen,0,5,0'],
  ['with a number written in two ways', ',Tom,Ada,Ben\nTom,0,2e0,0\nAda,2,0,5\nBen,0,5.0,0'],
  ['with no cell above the side', 'Tom,Ada,Ben\nTom,0,2,0\nAda,2,0,5\nBen,0,5,0'],
  ['with no side', 'Tom,Ada,Ben\n0,2,0\n2,0,5\n0,5,0'],
  ['under a title', 'Who speaks to whom\n\n,Tom,Ada,Ben\nTom,0,2,0\nAda,2,0,5\nBen,0,5,0'],
  ['with its top in capitals', ',TOM,ADA,BEN\nTom,0,2,0\nAda,2,0,5\nBen,0,5,0'],
  ['with a name spelt in two ways', ',Thomas,Ada,Ben\nTom,0,2,0\nAda,2,0,5\nBen,0,5,0'],
  ['with its side on the right', 'Ben,Ada,Tom,\n0,2,0,Tom\n5,0,2,Ada\n0,5,0,Ben'],
  ['after a column of ages', 'Name,Age,Tom,Ada,Ben\nTom,50,0,2,0\nAda,20,2,0,5\nBen,30,0,5,0'],
  ['as a triangle, with no row for the last', ',Tom,Ada,Ben\nCy,0,0,0\nTom,,2,0\nAda,,,5'],
])('reads a matrix %s', async (_, text) => {
  expect(await tiesIn(text)).toEqual(['tom ada 2', 'ada ben 5']);
});

it('adds up the two ways of a matrix that is not symmetric', async () => {
  expect(await tiesIn(',Tom,Ada,Ben\nTom,0,2,0\nAda,2,0,5\nBen,0,1,0')).toEqual(['tom ada 4', 'ada ben 6']);
});

it('reads labels in a matrix', async () => {
  expect(await tiesIn(',Tom,Ada,Ben\nTom,,father,\nAda,,,mentor\nBen,,,')).toEqual([
    'tom ada father',
    'ada ben mentor',
  ]);
});

it('reports the title and the columns that it leaves out', async () => {
  const { tables } = await importFiles('Talk\n,Tom,Ada,Ben,Total\nTom,0,2,0,2\nAda,2,0,5,7\nBen,0,5,0,5');
  expect(tables[0].skipped).toEqual(['Talk']);
  expect(tables[0].columns.filter(({ field }) => !field)).toMatchObject([{ header: 'Total' }]);
});

it('takes a short list of weighted pairs for no matrix', async () => {
  expect(await tiesIn('Tom,Ada,3\nAda,Ben,2\nTom,Cy,1\nBen,Cy,4')).toEqual([
    'tom ada 3',
    'ada ben 2',
    'tom cy 1',
    'ben cy 4',
  ]);
});

it('keeps the cast of a matrix that joins nobody', async () => {
  expect((await importFiles(',Tom,Ada,Ben\nTom,0,0,0\nAda,0,0,0\nBen,0,0,0')).book.characters).toHaveLength(3);
});
